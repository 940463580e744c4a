/** Where in the user's files something happened, and which line of the root file stands for it. */
import type { Program } from '../ir/program.ts';
import type { Source } from '../ir/source.ts';
import type { Block } from '../memory/block.ts';
import type { Activation } from '../memory/history.ts';
import type { Place } from '../places.ts';
import type { FileLine } from '../report.ts';
import type { Past } from './past.ts';

export interface When {
  readonly step: number;
  readonly site: FileLine | null;
  /** The call that `site` is in. Left out, the calls that were running as `step` began stand in. */
  readonly activation?: Activation | null;
}

export function placeIn({ rootFile }: Pick<Program, 'rootFile'>, { file, line }: FileLine): Place {
  return file === rootFile || line === 0 ? { line } : { line, file };
}

/** Undefined in the root file. */
export function placeElsewhere(program: Program, site: FileLine | null | undefined): Place | undefined {
  const place = site && placeIn(program, site);
  return place?.file === undefined ? undefined : place;
}

/** A block's declaration or allocation. */
export function birthOf({ allocation, slot, cell, activation }: Block): When {
  return allocation?.born ?? { step: 0, site: slot?.source ?? cell?.location ?? null, activation };
}

type Expanded = FileLine & Pick<Source, 'expandedAt'>;

function lineInRoot({ rootFile }: Program, site: Expanded | null): number | undefined {
  let at = site;
  while (at && at.file !== rootFile) at = at.expandedAt ?? null;
  return at?.line;
}

/** Kept, since each variable of a deep recursion asks. */
const rootCalls = new WeakMap<Activation, number>();

/** 0 if no code of the root's led to the call. */
function rootCallOf(program: Program, call: Activation): number {
  const passed: Activation[] = [];
  let line: number | undefined;
  for (let at: Activation | null = call; at && line === undefined; at = at.caller) {
    line = rootCalls.get(at) ?? lineInRoot(program, at.callSite);
    passed.push(at);
  }
  for (const each of passed) rootCalls.set(each, line ?? 0);
  return line ?? 0;
}

/** The root's innermost call. Where none is running, as in another file's test, the line that leads to the file. */
export function rootLineOf({ machine: { program }, timeline }: Past, { step, site, activation }: When): number {
  if (!site?.line) return 0;
  let line = lineInRoot(program, site);
  let frame = activation;
  if (!line && frame === undefined && step > 0) {
    const position = timeline.positionAt(Math.min(step, timeline.count));
    [line, frame] = [lineInRoot(program, position.site), position.activation];
  }
  return line || (frame && rootCallOf(program, frame)) || (program.imports.get(site.file) ?? 1);
}

/** As the report has a place. */
export function reported(past: Past, when: When & { site: FileLine }): { line: number; at: FileLine } {
  const { file, line } = when.site;
  return { line: rootLineOf(past, when), at: { file, line } };
}
