import type { Body, Instruction } from '../../../ir/instructions.ts';
import type { Program } from '../../../ir/program.ts';
import { premises } from '../../premises/load.ts';
import { aliasedArguments, type Usage } from '../usage.ts';
import { cBlockProbes } from './c-blocks.ts';
import { inPlaceProbes } from './in-place.ts';
import { lenderProbes } from './lenders.ts';
import { modifiedCopyProbes } from './modified-copies.ts';
import { printProbes } from './printing.ts';
import { flatten, type Probe } from './probe.ts';

/** With `isChecking`, only those for findings. */
export function probesOf(body: Body, usage: Usage, program: Program, isChecking: boolean): Map<Instruction, Probe[]> {
  const code = flatten(body);
  const probes = new Map<Instruction, Probe[]>();
  const finders = isChecking ? [] : [modifiedCopyProbes, inPlaceProbes, printProbes, lenderProbes];
  const all = [...finders, cBlockProbes].flatMap((find) => find(code, usage));
  if (program.puns.length > 0 || code.some(({ instruction }) => instruction.source?.isChecked === false))
    all.push(...premises().punProbes(code, program.puns));
  if (code.some(({ instruction }) => instruction.op === 'call' && aliasedArguments(instruction, usage).length > 0))
    all.push(...premises().aliasProbes(code, usage));
  for (const probe of all) probes.set(probe.instruction, [...(probes.get(probe.instruction) ?? []), probe]);
  return probes;
}
