import type { Body, Instruction } from '../../../ir/instructions.ts';
import type { Usage } from '../usage.ts';
import { cBlockProbes } from './c-blocks.ts';
import { inPlaceProbes } from './in-place.ts';
import { lenderProbes } from './lenders.ts';
import { modifiedCopyProbes } from './modified-copies.ts';
import { printProbes } from './printing.ts';
import { flatten, type Probe } from './probe.ts';

export function probesOf(body: Body, usage: Usage): Map<Instruction, Probe[]> {
  const code = flatten(body);
  const probes = new Map<Instruction, Probe[]>();
  for (const find of [modifiedCopyProbes, inPlaceProbes, printProbes, lenderProbes, cBlockProbes])
    for (const probe of find(code, usage))
      probes.set(probe.instruction, [...(probes.get(probe.instruction) ?? []), probe]);
  return probes;
}
