/**
 * Up to 0.14, an aggregate argument may be a pointer to where it was read from. The machine passes a copy, as the
 * language promised, and compares it with the original whenever the callee reads it.
 */
import type { Call, Load } from '../../ir/instructions.ts';
import type { Block } from '../../memory/block.ts';
import type { Codec } from '../../memory/codec.ts';
import { advance, Bytes, Pointer, type Datum } from '../../memory/datum.ts';
import type { Instant } from '../../memory/history.ts';
import type { Space } from '../../memory/space.ts';
import type { ParameterAlias } from '../../memory/type-incidents.ts';
import { sizeOf } from '../../types/layout.ts';
import type { Frame } from '../frame.ts';
import type { Placed, Probe } from '../lower/probes/probe.ts';
import { aliasedArguments, baseOf, knownCallee, type Usage } from '../lower/usage.ts';
import type { Machine } from '../machine.ts';

/** One argument of one call. */
class Passing {
  isOver = false;
  private readonly called: Instant;

  constructor(
    readonly machine: Machine,
    readonly copy: Bytes,
    private readonly block: Block,
    private readonly argument: ParameterAlias['argument'],
  ) {
    this.called = machine.now();
  }

  noteRead(offset: number, size: number): void {
    const { machine, block, argument, called } = this;
    const changed = this.isOver || block.state === 'dead' ? null : this.firstChange(offset, size);
    if (this.isOver || changed === -1) return;
    this.isOver = true;
    machine.raise({ kind: 'parameter-alias', block, argument, changed, read: machine.now() }, called);
  }

  private firstChange(offset: number, size: number): number {
    const [{ space: kept, index: from }, { space, index }] = [this.copy, this.block];
    for (let at = offset; at < offset + size; at++) {
      const original = index + this.argument.offset + at;
      const mask = kept.bytes[kept.size + from + at];
      if (((kept.bytes[from + at] ^ space.bytes[original]) | ~space.bytes[space.size + original]) & mask)
        return this.argument.offset + at;
    }
    return -1;
  }
}

/** Stands in for `Bytes`, so that any code that gets at the bytes, std's too, counts as reading them. */
class Passed implements Bytes {
  readonly index: number;

  constructor(
    readonly passing: Passing,
    private readonly offset: number,
    private readonly size: number,
  ) {
    this.index = passing.copy.index + offset;
  }

  get space(): Space {
    const { passing } = this;
    const { frame, timeline } = passing.machine;
    // A function of the user's begins by copying its parameters into its frame, which a real build doesn't.
    if (frame.activation?.bornStep === timeline.count) this.watchIndexing(frame);
    else passing.noteRead(this.offset, this.size);
    return passing.copy.space;
  }

  part(codec: Codec, offset: number): Datum {
    if (codec.form === 'bytes') return new Passed(this.passing, this.offset + offset, codec.size);
    this.passing.noteRead(this.offset + offset, codec.size);
    return this.passing.copy.part(codec, this.offset + offset);
  }

  /** An element with a run-time index is read from that copy. */
  private watchIndexing(frame: Frame): void {
    const block = frame.blocks?.at(-1);
    const initial = block?.slot?.initial;
    if (!block || block.watches || initial?.op !== 'argument' || frame.registers[initial.index] !== this) return;
    const notice = (_via: Block, offset: number, size: number): void => {
      const { site } = frame;
      const isElement = site?.expression?.kind === 'index' || site?.loop?.role === 'element';
      if (isElement && this.passing.machine.frame === frame) this.passing.noteRead(this.offset + offset, size);
    };
    block.watch({ seesReads: true, notice });
  }
}
Object.setPrototypeOf(Passed.prototype, Bytes.prototype);

function argumentProbe(call: Call, load: Load): Probe {
  const node = call.written?.args[call.args.indexOf(load)] ?? null;
  const { base, offset } = baseOf(load.pointer);
  return {
    instruction: call,
    before(builder) {
      const [argument, pointer] = [builder.use(load), builder.use(base)];
      builder.emit((r, _frame, machine) => {
        const [copy, original] = [r[argument], advance(r[pointer], offset)];
        if (!(copy instanceof Bytes) || !(original instanceof Pointer)) return;
        const [block, size] = [original.block.real, sizeOf(load.type)];
        if (block.id === 0 || block.isReadOnly || block.state === 'dead' || !block.contains(original.address, size))
          return;
        r[argument] = new Passed(
          new Passing(machine, copy, block, { type: load.type, offset: original.offset, node }),
          0,
          size,
        );
      });
    },
    after(builder) {
      const argument = builder.use(load);
      builder.emit((r) => {
        const passed = r[argument];
        if (passed instanceof Passed) passed.passing.isOver = true;
      });
    },
  };
}

const MAY_WRITE = new Set(['call', 'store', 'copy', 'fill', 'step']);

export function aliasProbes(code: readonly Placed[], usage: Usage): Probe[] {
  return code.flatMap(({ instruction: call, position }) => {
    if (call.op !== 'call') return [];
    // The compiler does make a copy if anything may write between the read and the call.
    const isFresh = (load: Load): boolean => {
      let at = position - 1;
      while (at >= 0 && code[at].instruction !== load && !MAY_WRITE.has(code[at].instruction.op)) at--;
      return code.at(at)?.instruction === load;
    };
    // How std's methods treat their own receiver has changed since those releases.
    const receiver = knownCallee(call)?.stdFile && call.written?.receiver ? call.args[0] : null;
    return aliasedArguments(call, usage)
      .filter((load) => load !== receiver && isFresh(load))
      .map((load) => argumentProbe(call, load));
  });
}
