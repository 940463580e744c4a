/** Lowers a function's IR to a flat list of closures, once, when it is first called. */
import type { Instruction } from '../../ir/instructions.ts';
import type { FunctionBody, Program } from '../../ir/program.ts';
import { Pointer } from '../../memory/datum.ts';
import { isLibc } from '../../stdlib/known/libc.ts';
import { alignForward } from '../../types/layout.ts';
import type { FunctionValue } from '../../types/value.ts';
import type { Code, Op } from '../frame.ts';
import { premises } from '../premises/load.ts';
import { lowerLoad, lowerStore } from './access.ts';
import { lowerAssemble, lowerExtract } from './aggregates.ts';
import { Builder } from './builder.ts';
import { lowerCopy, lowerFill } from './bulk.ts';
import { lowerCall, lowerNoAlias, lowerReturn } from './calls.ts';
import { lowerCheck, lowerCheckBounds, lowerPanic } from './checks.ts';
import { lowerCompare } from './compare.ts';
import { lowerBlock, lowerBranch, lowerBreak, lowerLoop, lowerRepeat, lowerSwitch } from './control.ts';
import { lowerBinary, lowerConvert, lowerMulAdd, lowerOverflows, lowerUnary } from './numeric.ts';
import { homeOf } from './placement.ts';
import { lowerElementPointer, lowerMakeSlice, lowerOffsetPointer } from './pointers.ts';
import { probesOf } from './probes/index.ts';
import { lowerProject } from './projections.ts';
import { lowerDeclare, lowerEndScope, lowerRegister, lowerStorage } from './storage.ts';
import { Usage } from './usage.ts';

const takeStep: Op = (_registers, frame, machine) => machine.step(frame);
const takeStepAway: Op = (_registers, frame, machine) => machine.stepAway(frame);
export const isStep = (op: Op): boolean => op === takeStep || op === takeStepAway;
const lowered = new WeakMap<FunctionBody, Code>();
const loweredForChecking = new WeakMap<FunctionBody, Code>();

/** The frame is the same with `isChecking`, and so is every address. */
export function codeOf(program: Program, fn: FunctionValue, isChecking = false): Code {
  const body = program.bodyOf(fn);
  const known = isChecking && codeOf(program, fn).sites !== null ? loweredForChecking : lowered;
  let code = known.get(body);
  const name = fn.isTest ? `test "${fn.name}"` : fn.name;
  if (!code) known.set(body, (code = lowerFunction(program, fn, name, body, () => null, known !== lowered)));
  return code;
}

/** Each with the answers that it was lowered under. A later run that gives the same ones gets the same code. */
const inlined = new WeakMap<FunctionBody, { code: Code; answers: [FunctionValue, boolean][] }[]>();
const MAX_KEPT_INLININGS = 4;

export function inlinedCodeOf(program: Program, fn: FunctionValue, mayInline: (fn: FunctionValue) => boolean): Code {
  const body = program.bodyOf(fn);
  const earlier = inlined.get(body) ?? [];
  const same = earlier.find(({ answers }) => answers.every(([callee, answer]) => mayInline(callee) === answer));
  if (same) return same.code;
  const answers: [FunctionValue, boolean][] = [];
  const code = lowerFunction(program, fn, fn.name, body, (callee) => {
    answers.push([callee, mayInline(callee)]);
    return mayInline(callee) ? program.bodyOf(callee) : null;
  });
  inlined.set(body, [{ code, answers }, ...earlier].slice(0, MAX_KEPT_INLININGS));
  return code;
}

function lowerFunction(
  program: Program,
  fn: FunctionValue,
  name: string,
  body: FunctionBody,
  bodyToInline: Builder['bodyToInline'],
  isChecking = false,
): Code {
  const builder = new Builder(
    fn,
    name,
    new Usage(body.instructions, isChecking),
    body.params.length,
    lowerBody,
    bodyToInline,
  );
  if (builder.isUsers || isLibc(fn.stdFile)) lowerNoAlias(builder, body);
  if (builder.isUsers) builder.probes = probesOf(body.instructions, builder.usage, program, isChecking);
  lowerBody(builder, body.instructions);
  builder.shortenJumps();
  return {
    name,
    location: fn.location,
    slots: builder.slots,
    frameSize: alignForward(builder.frameSize, 16) + 16,
    ops: builder.ops,
    sketches: builder.sketches,
    encoded: null,
    sites: builder.isUsers ? builder.sites : null,
    registers: builder.initialRegisters,
    parameterCount: body.params.length,
    frameAlign: builder.frameAlign,
    hasBlocks: builder.hasBlocks,
    stackCost: builder.stackCost,
    isTest: fn.isTest,
    container: fn.container,
    returnType: body.returnType,
    stdFile: fn.stdFile,
  };
}

function lowerBody(builder: Builder, body: readonly Instruction[]): void {
  for (let index = 0; index < body.length; index++) {
    const instruction = body[index];
    if (instruction.source) builder.source = instruction.source;
    const register = homeOf(builder, instruction, body[index + 1]);
    if (register !== null) builder.homes.set(instruction, register);
    const probes = builder.probes?.get(instruction);
    probes?.forEach((probe) => probe.before?.(builder));
    lowerInstruction(builder, instruction);
    probes?.forEach((probe) => probe.after?.(builder));
  }
}

function lowerInstruction(builder: Builder, instruction: Instruction): void {
  switch (instruction.op) {
    case 'argument':
      return void builder.define(instruction, builder.inlining?.args[instruction.index] ?? instruction.index);
    case 'step':
      builder.emit(instruction.isAway ? takeStepAway : takeStep);
      return builder.sketch('step', [Number(!!instruction.isAway)]);
    case 'variable':
    case 'spill':
      return lowerStorage(builder, instruction);
    case 'declare':
      return lowerDeclare(builder, instruction);
    case 'endScope':
      return lowerEndScope(builder, instruction);
    case 'threadLocal': {
      const result = builder.define(instruction);
      const { cell } = instruction;
      return builder.emit((r, _frame, machine) => {
        r[result] = new Pointer(machine.memory.statics.threadBlockOf(cell, machine.thread, machine.timeline.count), 0);
      });
    }
    case 'load':
      return lowerLoad(builder, instruction);
    case 'store':
      return lowerStore(builder, instruction);
    case 'copy':
      return lowerCopy(builder, instruction);
    case 'fill':
      return lowerFill(builder, instruction);
    case 'offsetPointer':
      return lowerOffsetPointer(builder, instruction);
    case 'assume':
      return premises().lowerAssume(builder, instruction);
    case 'elementPointer':
      return lowerElementPointer(builder, instruction);
    case 'makeSlice':
      return lowerMakeSlice(builder, instruction);
    case 'extract':
      return lowerExtract(builder, instruction);
    case 'assemble':
      return lowerAssemble(builder, instruction);
    case 'project':
      return lowerProject(builder, instruction);
    case 'binary':
      return lowerBinary(builder, instruction);
    case 'overflows':
      return lowerOverflows(builder, instruction);
    case 'compare':
      return lowerCompare(builder, instruction);
    case 'unary':
      return lowerUnary(builder, instruction);
    case 'mulAdd':
      return lowerMulAdd(builder, instruction);
    case 'convert':
      return lowerConvert(builder, instruction);
    case 'checkBounds':
      return lowerCheckBounds(builder, instruction);
    case 'check':
      return lowerCheck(builder, instruction);
    case 'panic':
      return lowerPanic(builder, instruction);
    case 'unsupported': {
      const { feature } = instruction;
      return builder.emit((_registers, _frame, machine) => machine.halt('unsupported', feature));
    }
    case 'call':
      return lowerCall(builder, instruction);
    case 'return':
      return lowerReturn(builder, instruction);
    case 'block':
      return lowerBlock(builder, instruction);
    case 'break':
      return lowerBreak(builder, instruction);
    case 'loop':
      return lowerLoop(builder, instruction);
    case 'repeat':
      return lowerRepeat(builder, instruction);
    case 'branch':
      return lowerBranch(builder, instruction);
    case 'switch':
      return lowerSwitch(builder, instruction);
    case 'register':
    case 'getRegister':
    case 'setRegister':
      return lowerRegister(builder, instruction);
    case 'frameAddress': {
      const result = builder.define(instruction);
      return builder.emit((r, frame) => {
        r[result] = frame.space.address + frame.base + frame.code.frameSize;
      });
    }
    default:
      instruction satisfies never;
  }
}
