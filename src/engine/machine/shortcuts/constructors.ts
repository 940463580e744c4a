/** Any function of std's that only puts its arguments and constants in a struct, such as `arena.allocator()`. */
import type { Constant, Instruction, Operand } from '../../ir/instructions.ts';
import type { Program } from '../../ir/program.ts';
import { codecOf, type Codec } from '../../memory/codec.ts';
import { Bytes } from '../../memory/datum.ts';
import { isAssert } from '../../stdlib/known/functions.ts';
import type { FunctionValue } from '../../types/value.ts';
import { immediateOf } from '../lower/constants.ts';
import { knownCallee } from '../lower/usage.ts';
import { areApart, type MakeShortcut } from './plain.ts';

/** A constant, or the place of an argument. */
type Ingredient = Constant | number;

interface Part {
  readonly offset: number;
  readonly codec: Codec;
  readonly from: Ingredient;
}

const MAX_DEPTH = 3;

function ingredientOf(operand: Operand, args: readonly Ingredient[]): Ingredient | null {
  if (operand.op === 'constant') return operand.assumed ? null : operand;
  if (operand.op === 'argument') return args[operand.index];
  const isCast = operand.op === 'project' && operand.projection === 'retype' && operand.type.kind === 'pointer';
  return isCast && codecOf(operand.type) === codecOf(operand.operand.type) ? ingredientOf(operand.operand, args) : null;
}

function hasNoEffect(instruction: Instruction, args: readonly Ingredient[]): boolean {
  if (instruction.op !== 'call') return instruction.op === 'spill' || ingredientOf(instruction, args) !== null;
  const [callee, [condition]] = [knownCallee(instruction), instruction.args];
  return callee !== null && isAssert(callee) && condition.op === 'constant' && condition.value === true;
}

function partsOf(program: Program, fn: FunctionValue, args: readonly Ingredient[], depth: number): Part[] | null {
  const { instructions } = program.bodyOf(fn);
  const [made, last] = instructions.slice(-2);
  if (last?.op !== 'return' || last.value !== made) return null;
  if (!instructions.slice(0, -2).every((each) => hasNoEffect(each, args))) return null;
  const operands = made.op === 'call' ? made.args : made.op === 'assemble' ? made.parts.map(({ value }) => value) : [];
  const ingredients = operands.flatMap((operand) => ingredientOf(operand, args) ?? []);
  if (ingredients.length < operands.length) return null;
  if (made.op === 'assemble' && !made.inBits)
    return made.parts.map(({ offset, value }, at) => ({ offset, codec: codecOf(value.type), from: ingredients[at] }));
  const callee = made.op === 'call' ? knownCallee(made) : null;
  const isStds = callee?.stdFile && !callee.external && callee.location === null;
  return isStds && depth < MAX_DEPTH ? partsOf(program, callee, ingredients, depth + 1) : null;
}

export const constructing: MakeShortcut = (instance, program) => {
  const { form, size } = codecOf(instance.returnType);
  const found = form === 'bytes' ? partsOf(program, instance.fn, [...instance.params.keys()], 0) : null;
  if (!found) return null;
  const parts = found
    .filter(({ codec }) => codec.size > 0)
    .map((part) => ({
      ...part,
      immediate: typeof part.from === 'number' ? undefined : immediateOf(part.from.type, part.from.value),
    }));
  const hasHoles = parts.reduce((sum, { codec }) => sum + codec.size, 0) < size;
  const aggregates = parts.flatMap(({ from, codec }) =>
    typeof from === 'number' && codec.form === 'bytes' ? from : [],
  );
  return ({ frame: { space, base }, memory }, r, args, { scratch }) => {
    const index = base + scratch;
    // In a loop, an argument may be what the same call made a round earlier.
    for (const place of aggregates) {
      const value = r[args[place]];
      if (value instanceof Bytes && value.space === space && !areApart(value.index, 1, index, size)) return null;
    }
    if (hasHoles) space.undefine(index, size, null);
    for (const { offset, codec, from, immediate } of parts) {
      const value = typeof from === 'number' ? r[args[from]] : (immediate ?? memory.statics.operand(from));
      codec.write(space, index + offset, value);
    }
    return new Bytes(space, index);
  };
};
