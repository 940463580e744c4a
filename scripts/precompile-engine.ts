/** Writes the engine's script for the command, and the bytecode of the functions that a typical run calls. */
import { buildSync } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { loadEngineScript } from '../src/cli/engine-script.ts';
import { ENGINE_BYTECODE, ENGINE_SCRIPT } from '../src/cli/locations.ts';
import { readGallery } from './gallery.ts';
import { writeAtomically } from '../src/cli/write-atomically.ts';

/** It needs std's packs. */
export async function precompileEngine(): Promise<void> {
  const { outputFiles } = buildSync({
    entryPoints: ['src/engine/index.ts'],
    bundle: true,
    format: 'iife',
    globalName: 'engine',
    // The script's value is its exports, and it leaves no global behind.
    banner: { js: '(() => { "use strict";' },
    footer: { js: 'return engine; })()' },
    // Without comments it is ASCII, which is quicker to read and to check.
    minifyWhitespace: true,
    lineLimit: 200,
    target: 'node20',
    write: false,
  });
  writeAtomically(fileURLToPath(ENGINE_SCRIPT), outputFiles[0].text);
  const examples = readGallery().map(({ snippet }) => snippet.code);
  await loadEngineScript().saveBytecode(fileURLToPath(ENGINE_BYTECODE), examples);
}
