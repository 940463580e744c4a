/** The machine that every program is built for, as `builtin`, a `Target` or a `ResolvedTarget` shows it. */
import { Struct, Tag, UNKNOWN, type Value } from './values.ts';

const ANSWERS = new Map([
  ...'isLinux isNative isNativeOs isGnu isGnuLibC isX86'.split(' ').map((name) => [name, true] as const),
  ...'isDarwin isBSD isSolarish isWindows isMinGW isAndroid isMusl isWasm isArm isAARCH64 isRISCV'
    .split(' ')
    .map((name) => [name, false] as const),
]);

/** Its system, architecture or ABI. */
export class MachineTag extends Tag {
  answer(method: string): Value {
    return ANSWERS.has(method) ? () => ANSWERS.get(method) : UNKNOWN;
  }
}

export function machine(): Struct {
  const [tag, arch, abi] = ['linux', 'x86_64', 'gnu'].map((name) => new MachineTag(name));
  const target = new Struct({ os: new Struct({ tag }), cpu: new Struct({ arch }), abi, ofmt: new Tag('elf') });
  for (const method of ANSWERS.keys()) target.fields.set(method, tag.answer(method));
  return target.define({ result: target, query: target, target, getOsTag: () => tag, ptrBitWidth: () => 64n });
}
