/**
 * The script's bytecode in a file. V8 checks only its own version and the script's length, and then runs whatever it
 * is given: bytecode of the next patch of Node calls the wrong built-ins. So the file starts with what it was made for.
 */
import { readFileSync, statSync } from 'node:fs';
import { crc32 } from 'node:zlib';

/** The executable's size tells apart two builds of one version, such as a distribution's and the official one. */
function labelFor(script: Buffer, bytecode: Buffer): string {
  const { versions, platform, arch, execPath } = process;
  return JSON.stringify([versions, platform, arch, statSync(execPath).size, crc32(script), crc32(bytecode)]);
}

export function labelBytecode(script: Buffer, bytecode: Buffer): Buffer {
  return Buffer.concat([Buffer.from(`${labelFor(script, bytecode)}\n`), bytecode]);
}

/** Undefined unless the file is whole, and this very Node made it of this very script. */
export function readBytecode(path: string, script: Buffer): Buffer | undefined {
  try {
    const file = readFileSync(path);
    const end = file.indexOf('\n');
    const bytecode = file.subarray(end + 1);
    return file.toString('utf8', 0, end) === labelFor(script, bytecode) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}
