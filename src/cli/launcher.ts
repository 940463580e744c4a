/** What Node starts, in the built command: it is compiled on every run, so all it does is load the script. */
import { accessSync, constants, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadCommandScript } from './command-script.ts';
import type * as Entries from './entries.ts';
import { COMMAND_BYTECODE, TYPICAL_PROGRAM } from './locations.ts';

/** Put here by the build, which makes a launcher for each thread. */
declare const ENTRY: keyof typeof Entries;

/** The build's bytecode suits only the Node that built it. Any other keeps its own among the user's caches. */
function usersBytecodePath(): string | undefined {
  const { env, version, platform, arch } = process;
  const caches = env.XDG_CACHE_HOME || env.LOCALAPPDATA || (env.HOME && join(env.HOME, '.cache'));
  return caches && join(caches, 'wherebytes', `${version}-${platform}-${arch}.bytecode`);
}

async function saveForNextTime(path: string): Promise<void> {
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    accessSync(dirname(path), constants.W_OK);
    await script.saveBytecode(path, [TYPICAL_PROGRAM]);
  } catch {
    // The next run compiles the text, as this one did.
  }
}

/** All output is written by now. Left to end by itself, Node would first take its heap apart. */
async function finish(): Promise<void> {
  if (usersPath && !script.hadBytecode) await saveForNextTime(usersPath);
  process.exit();
}

const usersPath = usersBytecodePath();
const script = loadCommandScript(require, [fileURLToPath(COMMAND_BYTECODE), usersPath || []].flat());
if (ENTRY === 'main') process.once('beforeExit', () => void finish());
void script.entries[ENTRY]();
