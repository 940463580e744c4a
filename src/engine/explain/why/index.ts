/** Why a value is what it is, or why something was printed. Only `Run.why` loads this folder, when it is first asked. */
import type { Why, WhyQuestion } from '../../api.ts';
import type { Instant } from '../../memory/history.ts';
import { say, type Prose } from '../../prose.ts';
import { isDead, Picture } from '../../snapshot/picture.ts';
import { fromByteString } from '../../syntax/index.ts';
import { isConstant } from '../../trace/blocks.ts';
import type { Past } from '../../trace/past.ts';
import { valueAround } from '../../trace/paths.ts';
import { heldPointer } from '../../trace/pointers.ts';
import { isSinglePointer, isSlice } from '../../types/classify.ts';
import { arrayType, U8 } from '../../types/construct.ts';
import { isComptimeOnly, sizeOf } from '../../types/layout.ts';
import { placeLabel } from '../labels.ts';
import { spelled } from '../words.ts';
import { Chain, IT } from './chain.ts';
import { callsOf, LookUp } from './look-up.ts';
import { instantsOf, printingAt, shownBy, type Shown } from './printed.ts';
import { sourceOf, type Read } from './sources.ts';
import { lastEntry, partsAround, statementStep, textOf, type Value } from './writes.ts';
import { lineLabel } from '../lines.ts';

export { stepOfPrinted } from './printed.ts';

const MAX_QUOTED_LENGTH = 40;

function whyValue(
  past: Past,
  step: number,
  { block: id, offset, size }: { block: number; offset: number; size: number },
): Why | null {
  const block = past.blockById(id);
  if (!block || size <= 0 || offset < 0 || offset + size > block.size) return null;
  const picture = Picture.at(past, step);
  const part = partsAround(block, offset, size).find((each) => each.offset === offset && sizeOf(each.type) === size);
  const value = { block, offset, size, type: part?.type ?? null };
  const isGone = isDead(picture.stateOf(block));
  // Later calls reuse a dead frame's bytes.
  const mark = Math.min(
    picture.contentsOf(block).mark,
    block.activation?.returnSite ? block.activation.diedMark : Infinity,
  );
  const label = placeLabel(past, block, offset, size, value.type);
  const chain = new Chain(past);
  const read = { value, name: IT, mark };
  const pointee = textBehind(past, read);
  const isReached = pointee !== null && !isDead(picture.stateOf(pointee.block));
  const isRewritten = isReached && lastEntry(past, pointee, mark) > lastEntry(past, value, mark);
  const text = textOf(past, isReached ? pointee : value, mark);
  if (isRewritten) chain.follow({ value: pointee, name: say`the text that it points at`, mark });
  chain.follow(
    isRewritten ? { ...read, name: label } : read,
    isGone || isRewritten ? [] : say`, and nothing has written to it since`,
  );
  // A label stops short of std's private fields, and of a slice's two halves.
  const named = valueAround(block, offset, size);
  const isNamed = named ? sizeOf(named.type) === size : part !== undefined || size === block.size;
  const title =
    text && isNamed
      ? say`Why ${isGone ? 'was' : 'is'} ${label} <${text}>?`
      : say`What made ${isNamed ? '' : 'this part of '}${label}?`;
  return chain.causes.length > 0 ? { title, causes: chain.causes, isCut: chain.isCut } : null;
}

function quoted(bytes: string): Prose {
  const text = fromByteString(bytes).trim().replaceAll('\n', '\\n');
  return text ? say`<${text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text}>` : say`this`;
}

/** The text that a string points at, if that can change. */
function textBehind(past: Past, { value: { block, offset, type }, mark }: Read): Value | null {
  const array = type && isSinglePointer(type) && type.child.kind === 'array' ? type.child : null;
  if (type?.kind !== 'pointer' || (array ?? (isSlice(type) ? type : null))?.child !== U8) return null;
  const pointer = heldPointer(past, { block, offset }, type, mark);
  const size = array?.length ?? pointer?.length;
  if (!pointer?.target || !size || pointer.target.id === 0 || isConstant(pointer.target)) return null;
  const { target, address } = pointer;
  return target.contains(address, size)
    ? { block: target, offset: address - target.address, size, type: arrayType(U8, size) }
    : null;
}

function tellArgument(past: Past, chain: Chain, { at, scope, node, type }: Shown): void {
  const step = statementStep(past, at) ?? at.step;
  const end = at.activation?.diedStep === step ? at.activation.diedMark : past.timeline.markAt(step + 1);
  // What the statement has captured was written during its step.
  const start = scope === at.site.scope || step !== at.step ? undefined : end;
  const mark = start ?? at.mark;
  const span = { at: { ...at, site: { ...at.site, scope } }, before: mark, after: mark, start };
  const wanted = { type, size: isComptimeOnly(type) ? 0 : sizeOf(type), home: null };
  const source = wanted.size > 0 ? sourceOf(past, { node, type, offset: 0 }, wanted, span) : null;
  if (source?.kind !== 'copy') {
    chain.add(at, step, say`printed ${chain.phrase(source) ?? spelled(node)}`);
    return chain.follow(chain.pursue(source, null));
  }
  const text = textBehind(past, source);
  chain.add(at, step, text ? say`read the text that ${source.name} points at` : say`read ${source.name}`);
  chain.follow({ ...source, value: text ?? source.value, name: IT }, say`, and nothing wrote to it in between`);
  chain.tellAims(new LookUp(past, { ...span.at, mark: source.mark }).visit(node).followed, source.mark);
}

function whyPrinted(past: Past, position: number): Why | null {
  const printing = printingAt(past, position);
  if (!printing || printing.step < 1) return null;
  const { step, text, flushed } = printing;
  const shown = shownBy(past, printing);
  const printerAt = (during: number): Instant => {
    const instants = instantsOf(past, during);
    return instants.find((at) => callsOf(at).some(({ callee }) => callee?.stdFile)) ?? instants[0];
  };
  const at = shown?.at ?? printerAt(step);
  const chain = new Chain(past);
  if (shown) tellArgument(past, chain, shown);
  else chain.add(at, past.shown(step), say`printed it`);
  if (flushed !== null)
    chain.add(printerAt(flushed), past.shown(flushed), say`wrote the text out of the writer's buffer`);
  return {
    title: say`Why did ${lineLabel(past, at.site)} print ${quoted(shown?.text ?? text)}?`,
    causes: chain.causes,
    isCut: chain.isCut,
  };
}

export function answerWhy(past: Past, question: WhyQuestion): Why | null {
  return 'printed' in question ? whyPrinted(past, question.printed) : whyValue(past, question.step, question);
}
