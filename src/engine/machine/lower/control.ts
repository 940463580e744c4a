/** Blocks, loops, branches and switches become jumps. */
import type { Block, Body, Branch, Break, Loop, Repeat, Switch } from '../../ir/instructions.ts';
import { codecOf } from '../../memory/codec.ts';
import { narrow, type Integer } from '../../memory/datum.ts';
import { definedInteger } from '../defined.ts';
import type { Builder } from './builder.ts';
import { newLabel, type Label } from './exit.ts';

function labelOf(builder: Builder, target: Block | Loop): Label {
  const label = builder.labelOf.get(target);
  if (!label) throw new Error(`a jump to a ${target.op} that doesn't enclose it`);
  return label;
}

export function lowerBlock(builder: Builder, block: Block): void {
  const end = newLabel();
  const { scope } = builder;
  builder.labelOf.set(block, end);
  if (codecOf(block.type).size > 0) builder.define(block);
  builder.lowerBody(builder, block.body);
  builder.bind(end);
  builder.scope = builder.scopeAfter.has(block) ? (builder.scopeAfter.get(block) ?? null) : scope;
}

export function lowerBreak(builder: Builder, { target, coercion, value }: Break): void {
  builder.lowerBody(builder, coercion);
  if (codecOf(target.type).size > 0) builder.move(builder.use(target), builder.use(value));
  builder.scopeAfter.set(target, builder.scope);
  builder.jump(labelOf(builder, target));
}

export function lowerLoop(builder: Builder, loop: Loop): void {
  builder.labelOf.set(loop, builder.bind(newLabel()));
  builder.loopDepth++;
  builder.lowerBody(builder, loop.body);
  builder.loopDepth--;
}

export function lowerRepeat(builder: Builder, { target }: Repeat): void {
  builder.jump(labelOf(builder, target));
}

/** Each arm starts with the names and the source that held before any of them. */
function lowerArms(builder: Builder, arms: readonly (readonly [Label | null, Body])[]): void {
  const { scope, source } = builder;
  for (const [label, body] of arms) {
    Object.assign(builder, { scope, source });
    if (label) builder.bind(label);
    builder.lowerBody(builder, body);
  }
}

export function lowerBranch(builder: Builder, branch: Branch): void {
  const [first] = branch.whenFalse;
  const isBareBreak = first.op === 'break' && first.coercion.length === 0 && codecOf(first.target.type).size === 0;
  const otherwise = isBareBreak ? labelOf(builder, first.target) : newLabel();
  builder.exitUnless(branch.condition).label = otherwise;
  if (isBareBreak) builder.scopeAfter.set(first.target, builder.scope);
  lowerArms(builder, [[null, branch.whenTrue], ...(isBareBreak ? [] : [[otherwise, branch.whenFalse] as const])]);
}

export function lowerSwitch(builder: Builder, { operand, cases, otherwise }: Switch): void {
  const register = builder.use(operand);
  const { type } = operand;
  const singles = new Map<Integer, Label>();
  const ranges: { low: Integer; high: Integer; label: Label }[] = [];
  const arms = cases.map((arm) => {
    const label = newLabel();
    for (const [low, high] of arm.ranges) {
      if (low === high) singles.set(narrow(low), label);
      else ranges.push({ low: narrow(low), high: narrow(high), label });
    }
    return [label, arm.body] as const;
  });
  const fallback = newLabel();
  builder.emit((r, frame, machine) => {
    const value = definedInteger(machine, r[register], 'branch', type);
    const label = singles.get(value) ?? ranges.find(({ low, high }) => value >= low && value <= high)?.label;
    frame.pc = (label ?? fallback).pc;
  });
  lowerArms(builder, [...arms, [fallback, otherwise]]);
}
