/** One sentence on what a step did. */
import type { Block } from '../memory/block.ts';
import type { Activation, Site } from '../memory/history.ts';
import { say, type Prose } from '../prose.ts';
import { blockNumber } from '../trace/block-numbers.ts';
import { bornStepOf, deathsDuring, during, type Past } from '../trace/past.ts';
import { resultOf, returnsDuring } from '../trace/returns.ts';
import { briefValue } from './brief-values.ts';
import { controlClause } from './control-clause.ts';
import { blockLabel } from './labels.ts';
import { threadWords } from './threads/loading.ts';
import { byteCount, escaped, functionLabel, listed } from './words.ts';
import { writeClauses } from './write-clauses.ts';
import { lineSeenFrom } from './lines.ts';
import { isSamePlace } from '../places.ts';

const MAX_CLAUSES = 3;
const MAX_PRINTED_BYTES = 48;
const NEWLINE = 10;

const total = (blocks: readonly Block[]): string =>
  `${blocks.length > 1 ? `${blocks.length} blocks of ` : ''}${byteCount(blocks.reduce((sum, block) => sum + block.size, 0))}${blocks.length > 1 ? ' in all' : ''}`;

/** An arena's own chunks are left out where the step made something inside them. */
function innermost(blocks: readonly Block[]): Block[] {
  const parents = new Set(blocks.map((block) => block.allocation?.parent));
  return blocks.filter((block) => !parents.has(block));
}

/** Whether something that the call with this row did belongs to the part of the step that is being told. */
type Takes = (call: number | undefined) => boolean;

function heapClauses(past: Past, step: number, takes: Takes): Prose[] {
  const dead = innermost(
    deathsDuring(past, step).filter(
      (block) => bornStepOf(block) < step && takes(block.allocation?.death?.at.activation?.row),
    ),
  );
  const moved = dead.filter((block) => block.allocation?.death?.cause === 'moved');
  const born = innermost(
    during(past.allocations, step, bornStepOf).filter(
      ({ allocation }) => allocation?.death?.at.step !== step && takes(allocation?.born.activation?.row),
    ),
  );
  const freed = dead.filter((block) => !moved.includes(block));
  const owner = born[0]?.allocation?.owner?.name;
  const sized = (block: Block): Prose =>
    blockNumber(past, block) ? say`${blockLabel(past, block)} (${total([block])})` : say`${total([block])}`;
  const successor = born.find((block) => block === moved[0]?.allocation?.death?.successor) ?? born.at(0);
  return [
    moved.length > 0 && successor && say`moved ${blockLabel(past, moved[0])} to ${sized(successor)}`,
    moved.length === 0 &&
      born.length > 0 &&
      say`allocated ${born.length === 1 ? sized(born[0]) : total(born)}${owner ? say` from <${owner}>` : ''}`,
    freed.length > 0 && say`freed ${freed.length === 1 ? blockLabel(past, freed[0]) : total(freed)}`,
  ].filter((clause) => !!clause);
}

function returnClause(past: Past, call: Activation): Prose {
  const result = resultOf(past, call);
  const value = result && briefValue(past, { block: result, offset: 0, type: result.type }, call.diedMark);
  return say`returned ${value && value !== '{}' ? say`<${value}> ` : ''}from ${functionLabel(call.shape)}`;
}

function printClauses(past: Past, step: number, takes: Takes): Prose[] {
  const chunks = during(past.timeline.outputs, step, (output) => output.step)
    .filter(({ call }) => takes(call))
    .slice(0, MAX_PRINTED_BYTES + 2);
  const bytes = Uint8Array.from(chunks.flatMap((chunk) => [...chunk.bytes.subarray(0, MAX_PRINTED_BYTES + 2)]));
  if (bytes.length === 0) return [];
  const line = bytes.length > 1 && bytes.at(-1) === NEWLINE ? bytes.subarray(0, -1) : bytes;
  return [say`printed <${escaped(line, MAX_PRINTED_BYTES)}>`];
}

/** What a step did before the call that it is in returned, or after. If that didn't return, all is before. */
function effects(past: Past, step: number, part: 'before' | 'after', own: Activation | undefined): Prose[] {
  const isWanted = (isBefore: boolean): boolean => isBefore === (part === 'before');
  const takes: Takes = (call) => isWanted(!own || call === own.row);
  // Another thread's first call is made before its first step.
  const thread = past.machine.scheduler?.threadAt(step).id ?? 0;
  const called = past.timeline.calls
    .bornDuring(step)
    .filter((frame) => frame.thread === thread && frame.diedStep > step && takes(frame.caller?.row));
  const hasLeaks = past.machine.incidents.entries.some(
    ({ incident, at }) => incident.kind === 'leak' && at.step === step && takes(at.activation?.row),
  );
  const printed = printClauses(past, step, takes);
  const clauses = [
    ...heapClauses(past, step, takes),
    ...writeClauses(past, step, (entry) => isWanted(!own || entry < own.diedMark)),
    ...(hasLeaks && !past.timeline.endings.has(step + 1) ? [say`ended an allocator that still has blocks in use`] : []),
    ...(called.length > 0 ? [say`called ${listed(called.map(({ shape }) => functionLabel(shape)))}`] : []),
  ];
  return [...clauses.slice(0, MAX_CLAUSES - printed.length), ...printed];
}

/** A step that returns goes on in the statements of its callers, which are other lines. */
function tellReturn(past: Past, step: number, returned: readonly Activation[]): Prose {
  const [own, outermost] = [returned[0], returned[returned.length - 1]];
  const [site, next] = [past.timeline.siteAt(step), past.timeline.siteAt(step + 1)];
  const line = (at: Site, word = 'Line'): Prose => lineSeenFrom(next, at, word);
  const [before, after] = [effects(past, step, 'before', own), effects(past, step, 'after', own)];
  const returnSite = own.returnSite ?? site;
  const first =
    isSamePlace(returnSite, site) || before.length === 0
      ? say`${line(returnSite)} ${listed([...before, returnClause(past, own)], MAX_CLAUSES + 1)}.`
      : say`${line(site)} ${listed(before)}, and ${line(returnSite, 'line')} ${returnClause(past, own)}.`;
  if (own !== outermost)
    return say`${first} Its callers then ${listed([returnClause(past, outermost), ...after], MAX_CLAUSES + 1)}.`;
  return after.length > 0 && own.callSite ? say`${first} ${line(own.callSite)} then ${listed(after)}.` : first;
}

/** For the snapshot of `step`, so about the step before it. */
export function summarise(past: Past, step: number): Prose {
  const sentence = tellStep(past, step);
  const turn = past.machine.scheduler && step > 1 && threadWords?.handOver(past, step);
  return turn ? say`${sentence} ${turn}` : sentence;
}

function tellStep(past: Past, step: number): Prose {
  const { timeline } = past;
  const ending = timeline.endings.get(step);
  const { activation } = timeline.positionAt(step);
  if (step === 1 || timeline.endings.has(step - 1))
    return ending ?? say`${activation ? functionLabel(activation.shape) : 'The program'} is about to start.`;
  const last = step - 1;
  const site = timeline.siteAt(last);
  const returned = returnsDuring(past, last).filter((frame) => !ending || frame.caller);
  const clauses = returned.length > 0 ? [] : effects(past, last, 'before', undefined);
  const interruption = past.machine.scheduler && threadWords?.interruption(past, last);
  if (interruption) clauses.push(interruption);
  if (ending && clauses.length + returned.length === 0) return ending;
  const sentence =
    returned.length > 0
      ? tellReturn(past, last, returned)
      : say`${lineSeenFrom(timeline.siteAt(step), site, 'Line')} ${clauses.length > 0 ? listed(clauses) : controlClause(past, last, site)}.`;
  return ending ? say`${sentence} ${ending}` : sentence;
}
