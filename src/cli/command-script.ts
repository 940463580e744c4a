/** The built command is one classic script. Unlike a module, that can be given bytecode, which shortens start-up. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { labelBytecode, readBytecode } from './bytecode.ts';
import type * as Entries from './entries.ts';
import { COMMAND_SCRIPT } from './locations.ts';
import { writeAtomically } from './write-atomically.ts';

interface CommandScript {
  entries: typeof Entries;
  hadBytecode: boolean;
  /** Of all that has run so far, and all that running these files calls. */
  saveBytecode(path: string, programs: URL[]): Promise<void>;
}

/** The script's value. */
type Wrapper = (require: NodeJS.Require, url: string) => typeof Entries;

/** Starts from the first of the files that holds bytecode for this Node, or else from the text. */
export function loadCommandScript(require: NodeJS.Require, bytecodePaths: string[] = []): CommandScript {
  const ascii = readFileSync(COMMAND_SCRIPT);
  let cachedData: Buffer | undefined;
  for (const path of bytecodePaths) cachedData ??= readBytecode(path, ascii);
  const script = new Script(ascii.toString('latin1'), { filename: fileURLToPath(COMMAND_SCRIPT), cachedData });
  const entries = (script.runInThisContext() as Wrapper)(require, COMMAND_SCRIPT.href);
  return {
    entries,
    hadBytecode: cachedData !== undefined,
    async saveBytecode(path, programs) {
      const { rehearse } = await entries.rehearsal();
      for (const program of programs) await rehearse(fileURLToPath(program));
      writeAtomically(path, labelBytecode(ascii, script.createCachedData()));
    },
  };
}
