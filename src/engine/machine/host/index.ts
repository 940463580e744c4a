/** The outside world of one run. Nothing in it depends on the real one, so every run is the same. */
import type { Host, HostFunction } from '../host-call.ts';
import { FileSystem } from './file-system.ts';
import { fileFunctions, type StandardInput } from './files.ts';
import { Handles } from './handles.ts';
import { Notes } from './notes.ts';

export interface HostSetup {
  /** The program's name and its arguments, each ended by a zero. */
  commandLine: Uint8Array;
  stdin: StandardInput;
  files: Record<string, Uint8Array>;
}

export function createHost({ commandLine, stdin, files }: HostSetup): Host {
  const disk = new FileSystem(files);
  const handles = new Handles(disk);
  const notes = new Notes();
  return {
    notes: notes.all,
    missed: notes.missed,
    functions: {
      ...programFunctions(commandLine),
      ...fileFunctions(disk, handles, stdin, notes),
    },
    files: handles.all,
    finish: (context) => handles.reportUnclosed(context),
  };
}

function programFunctions(commandLine: Uint8Array): Record<string, HostFunction> {
  let randomState = 0x2545f491;
  /** Marsaglia's xorshift32. */
  function randomByte(): number {
    randomState ^= randomState << 13;
    randomState ^= randomState >>> 17;
    randomState ^= randomState << 5;
    return randomState >>> 24;
  }

  return {
    exit: (call) => call.exit(call.number(0)),
    panic: (call) => call.panic(call.text(0)),
    undefinedInC: (call) => call.undefinedInC(call.text(0)),
    refuse: (call) => call.unsupported(call.text(0)),
    fail: (call) => call.conclude('failed', call.text(0)),
    failWithError: (call) => call.conclude('failed', `error.${call.text(0)}`, call.text(0)),
    skipTest: (call) => call.conclude('skipped', ''),
    fillRandom: (call) => call.write(0, Uint8Array.from({ length: call.length(0) }, randomByte)),
    readCommandLine: (call) => call.write(0, commandLine),
  };
}
