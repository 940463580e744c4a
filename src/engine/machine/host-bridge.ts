/** Carries out calls of `extern` functions: the machine's own hooks, then the host's. */
import type { Block } from '../memory/block.ts';
import { lengthOfSlice, narrow, Pointer, pointerOfSlice, type Datum } from '../memory/datum.ts';
import type { Instant } from '../memory/history.ts';
import type { Incident } from '../memory/incident.ts';
import type { FunctionValue } from '../types/value.ts';
import { ALLOCATOR_HOOKS } from './allocator-hooks.ts';
import { definedBytes, definedInteger, definedText } from './defined.ts';
import { Halt } from './halt.ts';
import type { Host, HostCall, OutputStream } from './host-call.ts';
import { MAX_OUTPUT_BYTES } from './limits.ts';
import type { Machine } from './machine.ts';
import { callForThreads } from './thread-calls.ts';

export class HostBridge implements HostCall {
  /** For each block that the host has read bytes from, the last step at which it did. */
  readonly lastRead = new WeakMap<Block, number>();
  private args: readonly Datum[] = [];
  /** Where `bytes` last read from. */
  private lastPlace: Pointer | null = null;
  private outputBytes = 0;

  constructor(
    private readonly machine: Machine,
    readonly host: Host,
  ) {}

  call(fn: FunctionValue, args: readonly Datum[]): Datum {
    const { name } = fn;
    if (fn.external?.library !== 'host') this.unsupported(`the extern function '${name}'`);
    if (Object.hasOwn(ALLOCATOR_HOOKS, name)) return ALLOCATOR_HOOKS[name](this.machine, args);
    if (!Object.hasOwn(this.host.functions, name))
      return callForThreads(this.machine, name, args) ?? this.unsupported(`the extern function '${name}'`);
    this.args = args;
    const result = this.host.functions[name](this);
    return typeof result === 'bigint' ? narrow(result) : Number(result ?? 0);
  }

  private get line(): number {
    return this.machine.site.line;
  }

  now(): Instant {
    return this.machine.now();
  }

  raise(incident: Incident): void {
    this.machine.raise(incident);
  }

  number(index: number): number {
    return Number(this.bigint(index));
  }

  bigint(index: number): bigint {
    return BigInt(definedInteger(this.machine, this.args[index], 'output'));
  }

  length(index: number): number {
    return Number(definedInteger(this.machine, lengthOfSlice(this.args[index]), 'output'));
  }

  bytes(index: number, limit?: number, allowsPadding?: boolean): Uint8Array {
    const bytes = definedBytes(this.machine, this.args[index], limit, allowsPadding);
    const pointer = pointerOfSlice(this.args[index]);
    this.lastPlace = pointer instanceof Pointer && pointer.block.id !== 0 ? pointer : null;
    if (pointer instanceof Pointer && bytes.length > 0)
      this.lastRead.set(pointer.block.real, this.machine.timeline.count);
    return bytes;
  }

  text(index: number): string {
    return definedText(this.machine, this.args[index]);
  }

  write(index: number, bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    const { memory } = this.machine;
    const place = memory.locate(pointerOfSlice(this.args[index]), bytes.length, true);
    place.block.space.setBytes(place.block.index + place.offset, bytes);
    place.block.spelling = 'text';
    memory.wrote(place, bytes.length);
  }

  output(stream: OutputStream, bytes: Uint8Array): void {
    const room = MAX_OUTPUT_BYTES - this.outputBytes;
    const { timeline, journal } = this.machine;
    if (bytes.length > 0)
      timeline.outputs.push({
        step: timeline.count,
        stream,
        bytes: bytes.subarray(0, room),
        from: this.lastPlace,
        call: this.machine.frame.user?.activation?.row ?? -1,
        mark: journal.commit(),
      });
    this.outputBytes += Math.min(bytes.length, room);
    if (bytes.length > room) this.machine.halt('limit', `the output passes ${MAX_OUTPUT_BYTES >> 20} MiB`);
  }

  exit(status: number): never {
    const outcome = status === 0 ? 'ok' : 'failed';
    throw new Halt({ outcome, message: `exit status ${status}`, line: this.line, isExit: true });
  }

  conclude(outcome: 'failed' | 'skipped', message: string, error?: string): void {
    this.machine.conclusion ??= { outcome, message, line: this.line, error };
  }

  panic(message: string): never {
    this.machine.halt('panic', message);
  }

  undefinedInC(mistake: string): never {
    throw new Halt({ outcome: 'unsupported', message: mistake, line: this.line, isUndefinedInC: true });
  }

  unsupported(feature: string): never {
    this.machine.halt('unsupported', feature);
  }
}
