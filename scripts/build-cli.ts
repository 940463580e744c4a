import { build, type Plugin } from 'esbuild';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PACK_FOLDER, STYLESHEETS } from '../src/cli/locations.ts';
import { precompileEngine } from './precompile-engine.ts';
import { buildOfPacks, writePacks } from './std-packs.ts';
import { writeAtomically } from '../src/cli/write-atomically.ts';

const FOLDER = 'dist/cli';

// The command reads the site's packs, and must work where the site isn't built.
writePacks(fileURLToPath(PACK_FOLDER));
const stdBuild = buildOfPacks(fileURLToPath(PACK_FOLDER));

const precompiledEngine: Plugin = {
  name: 'precompiled-engine',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/engine\/index\.ts$/ }, ({ importer }) =>
      basename(importer) === 'run-job.ts' ? { path: resolve('src/cli/precompiled-engine.ts') } : null,
    ),
};

/** Split, so that `run` doesn't wait for the server and the diagram to load. */
async function bundle(entry: string, plugins: Plugin[] = []): Promise<{ path: string; text: string }[]> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    outdir: FOLDER,
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    plugins,
    define: { STD_BUILD: JSON.stringify(stdBuild) },
    write: false,
  });
  return outputFiles;
}

// Apart, or the main thread would load whatever chunk it shared with the engine's.
const scripts = [
  ...(await bundle('src/cli/engine-thread.ts', [precompiledEngine])),
  ...(await bundle('src/cli/fix-thread.ts')),
  ...(await bundle('src/cli/main.ts', [precompiledEngine])),
];
await precompileEngine();
for (const sheet of STYLESHEETS) writeAtomically(`${FOLDER}/${basename(sheet.pathname)}`, readFileSync(sheet, 'utf8'));
for (const { path, text } of scripts) writeAtomically(path, text, 0o755);
for (const name of readdirSync(FOLDER)) {
  const file = resolve(FOLDER, name);
  if (name.endsWith('.js') && !scripts.some(({ path }) => path === file)) rmSync(file);
}
