/** Calls and returns. */
import type { Call, Return } from '../../ir/instructions.ts';
import type { FunctionBody } from '../../ir/program.ts';
import { codecOf } from '../../memory/codec.ts';
import { addressOf, Bytes, Pointer, pointerOfSlice, Slice, Vague, type Datum } from '../../memory/datum.ts';
import type { CallSite } from '../../memory/history.ts';
import { NoAliasWatch } from '../../memory/noalias.ts';
import { stdPathOf } from '../../places.ts';
import { allocatorFields } from '../../stdlib/known/fields.ts';
import { isAssert, isWyhash } from '../../stdlib/known/functions.ts';
import { isAllocator } from '../../stdlib/known/kinds.ts';
import { spell, type Node } from '../../syntax/index.ts';
import { premises } from '../premises/load.ts';
import { throughPointer } from '../../types/classify.ts';
import { pointerTo, U8 } from '../../types/construct.ts';
import type { FunctionType } from '../../types/type.ts';
import { FunctionValue } from '../../types/value.ts';
import type { Callable } from '../callables.ts';
import type { Frame } from '../frame.ts';
import type { Machine } from '../machine.ts';
import { hashShortKey } from '../shortcuts/wyhash.ts';
import type { Builder } from './builder.ts';
import { lowerCheck } from './checks.ts';
import { lowerInlinedReturn, tryInlining } from './inline.ts';
import { keep } from './storage.ts';
import { knownCallee } from './usage.ts';

/** The function that a pointer points at. There is no going on from a call of anything else. */
export function calleeOf(machine: Machine, pointer: Datum): FunctionValue {
  if (pointer instanceof Vague) {
    machine.raise({ kind: 'use-of-undefined', use: 'call', value: pointer });
  } else {
    const block = machine.memory.provenanceOf(pointer, 0);
    const value = block?.cell?.type.kind === 'fn' ? block.cell.value : null;
    if (value instanceof FunctionValue) return value.definition ?? value;
    machine.memory.reportAccess('out-of-bounds', block, Number(addressOf(pointer)), 0, 'call');
  }
  machine.halt('memory-fault', '');
}

function callExternal(
  machine: Machine,
  frame: Frame,
  fn: FunctionValue,
  args: readonly number[],
  result: number,
): void {
  const { registers } = frame;
  const values = args.map((arg) => registers[arg]);
  registers[result] = machine.bridge.call(fn, values);
  if (machine.scheduler?.parting) machine.scheduler.switchThread();
}

function siteOf({ written, args, type }: Call, callee: FunctionValue | null, registers: readonly number[]): CallSite {
  return {
    callee,
    receiver: written?.receiver ?? null,
    args: written?.args.map((node, index) => ({ node, type: args[index].type, register: registers[index] })) ?? [],
    resultType: type,
  };
}

export function lowerCall(builder: Builder, call: Call): void {
  const calledAs = throughPointer(call.callee.type) as FunctionType;
  const named = knownCallee(call);
  // A function that was cast is called through its pointer, where the types are compared.
  const fn = call.callee.type.kind === 'fn' || named?.type === calledAs ? (named?.definition ?? named) : null;
  const isStds = !builder.isUsers || stdPathOf(builder.source.file) !== null;
  // std asserts so often that the call would be a good part of its work.
  if (fn && isAssert(fn) && isStds)
    return lowerCheck(builder, { condition: call.args[0], message: ['reached unreachable code'] });
  if (fn && tryInlining(builder, call, fn)) return;
  const pointer = fn ? 0 : builder.use(call.callee);
  const args = call.args.map((arg) => builder.use(arg));
  const destination = { register: builder.define(call), scratch: builder.scratch(call.type) };
  const site = builder.isUsers ? siteOf(call, fn, args) : null;
  if (site && !isStds) nameAllocators(builder, site);
  if (fn?.external)
    return builder.emit((_r, frame, machine) => callExternal(machine, frame, fn, args, destination.register), site);
  if (fn) {
    let callable: Callable | null = null;
    const isHash = isWyhash(fn);
    return builder.emit((r, _frame, machine) => {
      const hash = isHash ? hashShortKey(r[args[0]], r[args[1]]) : null;
      if (hash !== null) return void (r[destination.register] = hash);
      const { callables } = machine;
      if (callable === null || callable.run !== callables.run) callable = callables.of(fn);
      callables.call(machine, callable, r, args, destination);
    }, site);
  }
  builder.emit((r, frame, machine) => {
    const callee = calleeOf(machine, r[pointer]);
    if (callee.type !== calledAs) premises().checkCall(machine, callee, calledAs);
    if (callee.external) callExternal(machine, frame, callee, args, destination.register);
    else machine.callables.call(machine, machine.callables.of(callee), r, args, destination);
  }, site);
}

export function lowerReturn(builder: Builder, instruction: Return): void {
  if (builder.inlining) return lowerInlinedReturn(builder, builder.inlining, instruction, instruction.value);
  const value = builder.use(instruction.value);
  const { size } = codecOf(instruction.value.type);
  const isRecorded = builder.isUsers && !builder.usage.isChecking && size > 0;
  builder.emit((r, frame, machine) => {
    const { caller, destination } = frame;
    if (caller === null) return;
    caller.registers[destination.register] = keep(caller, destination.scratch, size, r[value]);
    if (isRecorded) machine.timeline.calls.results.note(frame.activation!.row, r[value], size);
    machine.leave(frame, caller);
  });
}

/** `arena.allocator()` goes by `arena`, and `std.heap.page_allocator` by its last name. */
function allocatorName(node: Node): string {
  if (node.kind === 'call' && node.args.length === 0 && node.callee.kind === 'fieldAccess')
    return allocatorName(node.callee.object);
  return spell(node).replace(/^std\.(heap\.)?/, '');
}

/** An allocator goes by the expression with which the user first passes it to something. */
function nameAllocators(builder: Builder, { args }: CallSite): void {
  args.forEach(({ node, type, register }) => {
    if (!node || !isAllocator(type)) return;
    const name = allocatorName(node);
    const { context, table } = allocatorFields(type);
    const { read } = codecOf(pointerTo(U8));
    builder.emit((r, _frame, machine) => {
      const value = r[register];
      if (!(value instanceof Bytes)) return;
      const { space, index } = value;
      machine.owners.of(read(space, index + context.offset), read(space, index + table.offset)).name ??= name;
    });
  });
}

/** Gives each `noalias` parameter a provenance of its own, so that other ways to its memory stand out. */
export function lowerNoAlias(builder: Builder, { params }: FunctionBody): void {
  const functionName = builder.fn.name;
  params.forEach(({ isNoAlias, name }, index) => {
    if (!isNoAlias) return;
    builder.emit((r, frame, machine) => {
      const value = r[index];
      const pointer = pointerOfSlice(value);
      if (!(pointer instanceof Pointer) || pointer.block === pointer.block.real.guess) return;
      const promise = new NoAliasWatch(pointer.block, name, functionName, machine);
      (frame.promises ??= []).push(promise);
      const derived = new Pointer(promise.alias, pointer.offset);
      r[index] = value instanceof Slice ? new Slice(derived, value.length) : derived;
    });
  });
}
