/** The command runs built, from `dist/cli`, or straight from its sources under tsx. */

export const RUNS_FROM_SOURCE = import.meta.url.endsWith('.ts');

export const SITE_FOLDER = new URL('../../dist/site/', import.meta.url);
export const PACK_FOLDER = new URL('std/', SITE_FOLDER);
export const STYLESHEETS = ['palette.css', 'diagram.css'].map(
  (name) => new URL(RUNS_FROM_SOURCE ? `../viz/render/${name}` : name, import.meta.url),
);
export const TYPICAL_PROGRAM = new URL('typical.zig', import.meta.url);
export const ENGINE_THREAD = new URL(RUNS_FROM_SOURCE ? 'engine-thread.ts' : 'engine-thread.js', import.meta.url);
export const FIX_THREAD = new URL(RUNS_FROM_SOURCE ? 'fix-thread.ts' : 'fix-thread.js', import.meta.url);
export const COMMAND_SCRIPT = new URL('../../dist/cli/command.script', import.meta.url);
export const COMMAND_BYTECODE = new URL('../../dist/cli/command.bytecode', import.meta.url);

export const LOOPBACK = '127.0.0.1';
export const USUAL_PORT = 7016;
