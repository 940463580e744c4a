/** A picture as plain data. */
import { locationOf } from '../ir/source.ts';
import type { Block } from '../memory/block.ts';
import { callsLibc } from '../memory/history.ts';
import { plainText, type Prose } from '../prose.ts';
import { comptimeOf, ownerView, variableViews } from '../snapshot/comptime.ts';
import { filesIn } from '../snapshot/files.ts';
import { missingParentOf } from '../snapshot/missing-parent.ts';
import { blockNumber } from '../trace/block-numbers.ts';
import { copiesDuring, declaredCopiesDuring } from '../trace/copies.ts';
import { explainer } from '../explain/explanations.ts';
import { subjectsIn } from '../explain/findings/marks.ts';
import type { Observation } from '../explain/hints/index.ts';
import { observedIn } from '../explain/hints/marks.ts';
import { isNodeType } from '../snapshot/node-types.ts';
import { deathsDuring, type Past } from '../trace/past.ts';
import { isDead, Picture, type Drawn, type DrawnFrame } from '../snapshot/picture.ts';
import { isBookkeeping, segmentOf, variableName } from '../trace/blocks.ts';
import type {
  BlockView,
  CopyView,
  FrameView,
  OutputChunk,
  ReturnView,
  Snapshot,
  StepPosition,
} from '../snapshot/views.ts';
import { summarise } from '../explain/summary.ts';
import { resultOf, returnsDuring } from '../trace/returns.ts';
import { qualifierOf } from '../trace/type-names.ts';
import { birthOf, placeElsewhere, placeIn, rootLineOf, type When } from '../trace/places.ts';
import { MAX_STEP_INTO_STD } from '../machine/limits.ts';
import type { Site } from '../memory/history.ts';
import { stdPathOf } from '../places.ts';
import { isSteppable } from '../stdlib/known/functions.ts';

function endOf({ block: { allocation, slot, activation, thread, scopeEnd }, state }: Drawn): When | undefined {
  if (!isDead(state)) return undefined;
  if (thread && scopeEnd) return scopeEnd;
  if (state === 'out-of-scope') return { step: 0, site: slot?.end ?? null, activation };
  return allocation?.death?.at ?? { step: 0, site: activation?.returnSite ?? null, activation };
}

/** The drawn block of the allocator that cuts its allocations from `backing`. */
function keeperOf({ drawn }: Picture, backing: Block): Block | undefined {
  const cut = [...drawn.values()].find(({ block }) => block.allocation?.parent === backing);
  return drawn.get(cut?.block.allocation?.owner?.home?.id ?? 0)?.block;
}

function blockView(past: Past, picture: Picture, drawn: Drawn, explanation: Prose): BlockView {
  const { block, state, value, builder } = drawn;
  const { allocation, slot, cell } = block;
  const view: BlockView = {
    id: block.id,
    segment: segmentOf(block),
    name: variableName(block),
    address: block.address,
    size: builder.contents.size,
    readOnly: block.isReadOnly,
    comptimeKnown: cell !== null && block.isReadOnly,
    state,
    explanation: plainText(explanation),
    markedExplanation: explanation,
    value,
  };
  const { program } = past.machine;
  const [birth, end] = [birthOf(block), endOf(drawn)];
  const [created, ended] = [rootLineOf(past, birth), end && rootLineOf(past, end)];
  const [createdAt, endedAt] = [placeElsewhere(program, birth.site), placeElsewhere(program, end?.site)];
  const number = blockNumber(past, block);
  if (number) view.number = number;
  const owner = !slot && cell?.location ? ownerView(program, cell) : undefined;
  if (owner) view.owner = owner;
  const missingParent = missingParentOf(program, block, picture.step);
  if (missingParent) view.missingParent = missingParent;
  if (created) view.created = created;
  if (ended) view.ended = ended;
  if (createdAt) view.createdAt = createdAt;
  if (endedAt) view.endedAt = endedAt;
  if (allocation) view.allocator = allocation.owner?.name ?? (callsLibc(allocation.born.site) ? 'malloc' : 'allocator');
  if (allocation?.element && isNodeType(allocation.element)) view.isNode = true;
  const successor = state === 'freed' ? allocation?.death?.successor : null;
  if (successor && picture.drawn.has(successor.id)) view.movedTo = successor.id;
  const keeper = allocation && isBookkeeping(block) && keeperOf(picture, block);
  if (keeper) view.keptBy = keeper.id;
  const parent = allocation?.parent;
  if (parent && picture.drawn.has(parent.id))
    Object.assign(view, { parent: parent.id, parentOffset: block.index - parent.index });
  return view;
}

/** The outermost call that returned during the step before, and what it gave. */
function returnView(past: Past, picture: Picture): ReturnView | undefined {
  const call = picture.step > 1 ? returnsDuring(past, picture.step - 1).at(-1) : undefined;
  const result = call?.caller && resultOf(past, call);
  if (!call?.caller || !result) return undefined;
  const value = picture.show(result);
  // Such as the payload of a `!void`.
  if (value.size === 0) return undefined;
  const { name, container } = call.shape;
  const qualifier = qualifierOf(container);
  return { name, ...(qualifier && { container: qualifier }), to: call.caller.id, value };
}

function frameView(past: Past, step: number, { activation, site, isLive, variables }: DrawnFrame): FrameView {
  const container = qualifierOf(activation.shape.container);
  const last = step > 1 ? past.timeline.positionAt(step - 1) : null;
  const before = last?.activation === activation ? (last.site.comptimeVariables ?? []) : undefined;
  return {
    id: activation.id,
    name: activation.shape.name,
    ...(container && { container }),
    ...(activation.shape.isTest && { isTest: true }),
    thread: activation.thread,
    depth: activation.depth,
    state: isLive ? 'live' : 'returned',
    ...placeIn(past.machine.program, site),
    location: locationOf(site),
    variables: variables.map((block) => block.id).sort((a, b) => a - b),
    ...(site.comptimeVariables && {
      comptimeVariables: variableViews(past.machine.program, site.comptimeVariables, before),
    }),
  };
}

function copyViews(past: Past, picture: Picture): CopyView[] {
  const last = picture.step - 1;
  if (last < 1) return [];
  const moves = deathsDuring(past, last).flatMap((block) => {
    const successor = block.allocation?.death?.successor;
    return successor
      ? [
          {
            from: { block, offset: 0 },
            to: { block: successor, offset: 0 },
            size: Math.min(block.size, successor.size),
          },
        ]
      : [];
  });
  const recorded = copiesDuring(past, last);
  return [...(recorded.length > 0 ? recorded : declaredCopiesDuring(past, last)), ...moves]
    .filter(({ to }) => picture.drawn.has(to.block.id))
    .map(({ from, to, size }) => ({
      from: { block: from.block.id, offset: from.offset },
      to: { block: to.block.id, offset: to.offset },
      size,
    }));
}

/** By the statement's text: a call that is in a branch may not be made. */
function callsStd({ timeline }: Past, step: number): boolean {
  const { activation, site } = timeline.positionAt(step);
  if (step > MAX_STEP_INTO_STD || timeline.endings.has(step) || stdPathOf(site.file) !== null) return false;
  const isIn = ({ statement, loop, call }: Site): boolean =>
    statement === site.statement && loop?.role === site.loop?.role && !!call?.callee && isSteppable(call.callee);
  return activation?.shape.sites?.some(isIn) ?? false;
}

export function stepPosition(past: Past, step: number): StepPosition {
  const { timeline, machine } = past;
  const [call, site] = [timeline.callAt(step), timeline.siteAt(step)];
  const { line, file } = placeIn(machine.program, site);
  const depth = call < 0 ? 0 : timeline.calls.depthOf(call);
  const thread = timeline.calls.threadOf(call);
  const position = thread > 0 ? { line, depth, thread } : { line, depth };
  if (file === undefined) return position;
  return { ...position, file, ...(timeline.endings.has(step) && { endsCallAt: rootLineOf(past, { step, site }) }) };
}

export function takeSnapshot(
  past: Past,
  step: number,
  output: OutputChunk[],
  observations: readonly Observation[],
): Snapshot {
  const { program } = past.machine;
  const picture = Picture.at(past, step);
  const site = past.timeline.siteAt(step);
  // Finding these may unfold elements, so it comes before the blocks are read.
  const { culprits, unheld, overflow, files: culpritFiles, threads } = subjectsIn(past, picture);
  const observed = observedIn(picture, observations);
  const summary = summarise(past, step);
  const returned = returnView(past, picture);
  const comptime = comptimeOf(program).view;
  const { files, omitted } = filesIn(past, picture, culpritFiles);
  const explain = explainer(past);
  const frames = [...picture.frames.values()].sort(
    (a, b) =>
      Number(b.isLive) - Number(a.isLive) ||
      a.activation.thread - b.activation.thread ||
      a.activation.id - b.activation.id,
  );
  return {
    step,
    ...placeIn(program, site),
    ...(program.imports.size > 0 && { rootFile: program.rootFile }),
    ...(callsStd(past, step) && { callsStd: true }),
    location: locationOf(site),
    summary: plainText(summary),
    markedSummary: summary,
    frames: frames.map((frame) => frameView(past, step, frame)),
    blocks: [...picture.drawn.values()]
      .map((drawn) => blockView(past, picture, drawn, explain(drawn.block, drawn.builder.contents.mark)))
      .sort((a, b) => a.id - b.id),
    omittedBlocks: picture.omitted,
    output,
    copies: copyViews(past, picture),
    culprits: [...observed, ...culprits],
    ...(unheld.length > 0 && { unheld }),
    ...(overflow && { overflow }),
    ...(threads.length > 0 && { threads }),
    ...(returned && { returned }),
    ...(comptime && { comptime }),
    ...(files.length > 0 && { files, omittedFiles: omitted }),
  };
}
