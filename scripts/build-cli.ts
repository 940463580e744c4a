import { buildSync, type BuildOptions } from 'esbuild';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadCommandScript } from '../src/cli/command-script.ts';
import { COMMAND_BYTECODE, COMMAND_SCRIPT, PACK_FOLDER, STYLESHEETS, TYPICAL_PROGRAM } from '../src/cli/locations.ts';
import { writeAtomically } from '../src/cli/write-atomically.ts';
import { EXAMPLES_FOLDER } from './gallery.ts';
import { buildOfPacks, writePacks } from './std-packs.ts';

const FOLDER = 'dist/cli';
const LAUNCHERS = { 'main.js': 'main', 'engine-thread.js': 'engineThread', 'fix-thread.js': 'fixThread' };

// The command reads the site's packs, and must work where the site isn't built.
writePacks(fileURLToPath(PACK_FOLDER));
const stdBuild = buildOfPacks(fileURLToPath(PACK_FOLDER));

function bundle(entry: string, options: BuildOptions): string {
  const settings = { bundle: true, platform: 'node', format: 'cjs', target: 'node20' } as const;
  return buildSync({ entryPoints: [entry], ...settings, ...options, write: false }).outputFiles[0].text;
}

/** ASCII is quicker to read. esbuild escapes all else but for patterns and tagged templates. */
const asAscii = (code: string): string =>
  code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const script = bundle('src/cli/entries.ts', {
  banner: { js: '((require, ownUrl) => { "use strict"; const module = {};' },
  footer: { js: 'return module.exports; })' },
  define: { 'import.meta.url': 'ownUrl', STD_BUILD: JSON.stringify(stdBuild) },
  // Short names are quicker to load.
  minify: true,
  lineLimit: 200,
});

const launcherOf = (entry: string): string =>
  bundle('src/cli/launcher.ts', {
    banner: {
      js: `#!/usr/bin/env node\n"use strict";\nconst ownUrl = require("node:url").pathToFileURL(__filename).href;`,
    },
    define: { 'import.meta.url': 'ownUrl', ENTRY: JSON.stringify(entry) },
  });

const files = new Map([
  [basename(COMMAND_SCRIPT.pathname), asAscii(script)],
  // Node's loader of ES modules is slow to start.
  ['package.json', '{ "type": "commonjs" }\n'],
  ...[...STYLESHEETS, TYPICAL_PROGRAM].map((file) => [basename(file.pathname), readFileSync(file, 'utf8')] as const),
  ...Object.entries(LAUNCHERS).map(([name, entry]) => [name, launcherOf(entry)] as const),
]);
for (const [name, text] of files) writeAtomically(join(FOLDER, name), text, name in LAUNCHERS ? 0o755 : undefined);

const examples = readdirSync(EXAMPLES_FOLDER).filter((name) => name.endsWith('.zig'));
await loadCommandScript(createRequire(import.meta.url)).saveBytecode(
  fileURLToPath(COMMAND_BYTECODE),
  examples.map((name) => new URL(name, EXAMPLES_FOLDER)),
);

for (const name of readdirSync(FOLDER)) {
  const isDraft = name.endsWith('.tmp');
  if (!files.has(name) && name !== basename(COMMAND_BYTECODE.pathname) && !isDraft) rmSync(join(FOLDER, name));
}
