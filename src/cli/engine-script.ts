/** The engine as a classic script. Unlike a module, that can be given bytecode, which shortens start-up. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import type * as Engine from '../engine/index.ts';
import { ENGINE_SCRIPT } from './locations.ts';

/** Node ignores bytecode that another version made, and compiles the text. */
export function loadEngineScript(cachedData?: Buffer): { script: Script; engine: typeof Engine } {
  const script = new Script(readFileSync(ENGINE_SCRIPT, 'utf8'), {
    filename: fileURLToPath(ENGINE_SCRIPT),
    cachedData,
  });
  return { script, engine: script.runInThisContext() as typeof Engine };
}
