/** Enums and pointers that a program may have made out of other bytes, past every safety check. */
import type { Instruction, Operand } from '../../ir/instructions.ts';
import type { Pun } from '../../ir/premises.ts';
import { pointerIn } from '../../types/classify.ts';
import { pointerAlign } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import type { Placed, Probe } from '../lower/probes/probe.ts';
import { nameOf } from '../lower/projections.ts';
import { hasPart } from './contents.ts';
import { misaligned } from './misaligned.ts';
import { emitViewer, type Viewer } from './view.ts';

/** Those that no safety check of the instruction's own will look at. */
function decidingOperands(instruction: Instruction): Operand[] {
  if (instruction.op === 'switch') return instruction.source?.isChecked ? [] : [instruction.operand];
  const isWritten = instruction.op === 'compare' && instruction.source?.expression?.kind === 'binary';
  return isWritten ? [instruction.left, instruction.right] : [];
}

function validityProbe(instruction: Instruction, operand: Operand): Probe {
  const { type } = operand;
  return {
    instruction,
    before(builder) {
      const register = builder.use(operand);
      builder.emit((r, _frame, machine) => {
        const value = r[register];
        if (typeof value === 'object' || machine.hasFaulted) return;
        if (type.kind === 'enum' ? nameOf(type, value) === undefined : value !== 0 && value !== 1)
          machine.raise({ kind: 'invalid-value', type: type.kind === 'enum' ? type : null, value });
      });
    },
  };
}

function alignmentProbe(instruction: Instruction): Probe {
  const type = pointerIn(instruction.type)!;
  const align = pointerAlign(type);
  const viewer: Viewer = (making) =>
    making.pointer.address % align === 0 ? making.pointer : misaligned(making, type, false);
  return {
    instruction,
    after(builder) {
      const register = builder.use(instruction);
      if (align > 1) emitViewer(builder, viewer, instruction.source, register, register, register);
    },
  };
}

const canBeInvalid = (type: Type): boolean =>
  type.kind === 'bool' || (type.kind === 'enum' && type.shape().isExhaustive);

export function punProbes(code: readonly Placed[], puns: readonly Pun[]): Probe[] {
  const punned = [...new Set(puns.flatMap(({ from, to }) => [from, to]))];
  const known = new Map<Type, boolean>();
  const isPunned = (type: Type): boolean => {
    if (!known.has(type))
      known.set(
        type,
        punned.some((outer) =>
          hasPart(
            outer,
            (part) => part === type || (part.kind === 'union' && part.layout !== null && part.shape().tag === type),
          ),
        ),
      );
    return known.get(type)!;
  };
  return code.flatMap(({ instruction }) => {
    const { op, type, source } = instruction;
    if (!source || source.inlined) return [];
    if ((op === 'load' || op === 'extract' || op === 'call') && pointerIn(type))
      return isPunned(type) && pointerIn(type)?.child.layout ? [alignmentProbe(instruction)] : [];
    return decidingOperands(instruction)
      .filter((operand) => operand.op !== 'constant' && canBeInvalid(operand.type))
      .filter((operand) => op === 'switch' || isPunned(operand.type))
      .map((operand) => validityProbe(instruction, operand));
  });
}
