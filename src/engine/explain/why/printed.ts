/** The statement behind a piece of output, and the argument that the piece shows. */
import type { Output } from '../../machine/timeline.ts';
import type { Instant, Scope } from '../../memory/history.ts';
import { addsLogPrefix, isWriterMethod, takesFormat } from '../../stdlib/known/printing.ts';
import type { Node } from '../../syntax/index.ts';
import type { Past } from '../../trace/past.ts';
import { returnsDuring } from '../../trace/returns.ts';
import { isNumber } from '../../types/classify.ts';
import type { Type } from '../../types/type.ts';
import { callsOf } from './look-up.ts';
import { lastEntry, writtenAt } from './writes.ts';

/** How far to either side of the chosen byte the rest of its statement's text is looked for. */
const MAX_REACH = 1000;
/** Those that print a number without padding. */
const WORDS = new Set(['{}', '{d}', '{x}', '{b}', '{any}']);

/** What one step printed. `text` has one character per byte. */
export interface Printing {
  readonly step: number;
  readonly text: string;
  /** Where in `text` the chosen byte is. */
  readonly index: number;
  /** The later step that wrote it out of a writer's buffer. */
  readonly flushed: number | null;
}

export interface Shown {
  readonly at: Instant;
  /** The names at the call, which include what its statement has captured. */
  readonly scope: Scope | null;
  readonly node: Node;
  readonly type: Type;
  /** Null if the text can be divided among the arguments in several ways. */
  readonly text: string | null;
}

/** `position` counts the characters of both streams, in the order in which they were written. */
function byteAt(outputs: readonly Output[], position: number): [record: number, index: number] | null {
  const decoders = {
    stdout: new TextDecoder('utf-8', { ignoreBOM: true }),
    stderr: new TextDecoder('utf-8', { ignoreBOM: true }),
  };
  for (const [record, { stream, bytes }] of outputs.entries()) {
    const text = decoders[stream].decode(bytes, { stream: true });
    if (position < text.length)
      return [record, Math.min(new TextEncoder().encode(text.slice(0, position)).length, bytes.length - 1)];
    position -= text.length;
  }
  return null;
}

/** The step that formatted a byte: the one that wrote it out, unless a writer was holding it. */
function stepOfByte(past: Past, { step, from, mark }: Output, index: number): number {
  const entry = from
    ? lastEntry(past, { block: from.block.real, offset: from.offset + index, size: 1, type: null }, mark)
    : 0;
  const at = entry === 0 ? null : writtenAt(past, entry).at;
  const isBuffered = at && callsOf(at).some(({ callee }) => callee && isWriterMethod(callee));
  return isBuffered ? at.step : step;
}

export function printingAt(past: Past, position: number): Printing | null {
  const { outputs } = past.timeline;
  const found = byteAt(outputs, position);
  if (!found) return null;
  const output = outputs[found[0]];
  const step = stepOfByte(past, output, found[1]);
  const gather = (direction: 1 | -1): number[] => {
    const bytes: number[] = [];
    for (let [record, index] = found; bytes.length < MAX_REACH;) {
      index += direction;
      if (index < 0 || index >= outputs[record].bytes.length) {
        record += direction;
        if (outputs[record]?.stream !== output.stream) break;
        index = direction > 0 ? 0 : outputs[record].bytes.length - 1;
      }
      if (stepOfByte(past, outputs[record], index) !== step) break;
      bytes.push(outputs[record].bytes[index]);
    }
    return bytes;
  };
  const before = gather(-1).reverse();
  const text = String.fromCharCode(...before, output.bytes[found[1]], ...gather(1));
  return { step, text, index: before.length, flushed: output.step === step ? null : output.step };
}

/** The statements that run during a step: its own, and those of the callers that it returns to. */
export function instantsOf(past: Past, step: number): Instant[] {
  const own = { step, mark: past.timeline.markAt(step), ...past.timeline.positionAt(step) };
  const callers = returnsDuring(past, step).flatMap(({ caller, callSite, diedMark }) =>
    caller && callSite ? [{ step, mark: diedMark, site: callSite, activation: caller }] : [],
  );
  return [own, ...callers];
}

/** The placeholders and the literal text around them; null if one names or numbers its argument. */
function parseFormat(format: string): { literals: string[]; specifiers: string[] } | null {
  const literals = [''];
  const specifiers: string[] = [];
  for (const [piece] of format.matchAll(/\{\{|\}\}|\{[^}]*\}|[^]/g)) {
    if (/^\{\d|^\{.*\[/.test(piece)) return null;
    if (piece.startsWith('{') && piece !== '{{') {
      literals.push('');
      specifiers.push(piece);
    } else literals[literals.length - 1] += piece[0];
  }
  return { literals, specifiers };
}

/** Where each placeholder's text is, with the literals as early as they can be and as late. Null if they aren't there. */
function divide(
  text: string,
  literals: readonly string[],
  isWord: (piece: number) => boolean,
): { start: number; end: number; isSure: boolean }[] | null {
  const last = literals.length - 1;
  if (last === 0 || !text.startsWith(literals[0]) || !text.endsWith(literals[last])) return null;
  const early = [0];
  const late = literals.map((literal) => text.length - literal.length);
  for (let at = 1; at < last; at++) early.push(text.indexOf(literals[at], early[at - 1] + literals[at - 1].length));
  early.push(late[last]);
  for (let at = last - 1; at > 0; at--) late[at] = text.lastIndexOf(literals[at], late[at + 1] - literals[at].length);
  late[0] = 0;
  // A number has no separator in it, so from either end each one settles the next literal.
  for (let at = 1; at < last && isWord(at - 1) && /^[^\w.+-]/.test(literals[at]); at++) late[at] = early[at];
  for (let at = last - 1; at > 0 && isWord(at) && /[^\w.+-]$/.test(literals[at]); at--) early[at] = late[at];
  const pieces = literals.slice(0, -1).map((literal, at) => ({
    start: early[at] + literal.length,
    end: early[at + 1],
    isSure: early[at] === late[at] && early[at + 1] === late[at + 1],
  }));
  return pieces.every(({ start, end }) => start <= end) ? pieces : null;
}

/** The argument whose text the chosen byte is in, or else the next, or the last. */
export function shownBy(past: Past, { step, text, index }: Printing): Shown | null {
  for (const at of instantsOf(past, step)) {
    for (const { callee, node, args, scope } of callsOf(at)) {
      const [format, values] = node.args.slice(-2);
      const tuple = args.at(-1)?.type;
      if (!callee || !takesFormat(callee) || format?.kind !== 'stringLiteral' || values?.kind !== 'arrayInit') continue;
      const isLog = addsLogPrefix(callee);
      const skipped = isLog ? text.indexOf(': ') + 2 : 0;
      const parsed = parseFormat(format.bytes + (isLog ? '\n' : ''));
      const fields = tuple?.kind === 'struct' ? tuple.shape().fields : [];
      if (parsed?.specifiers.length !== values.elements.length || fields.length !== values.elements.length) continue;
      const isWord = (piece: number): boolean =>
        WORDS.has(parsed.specifiers[piece]) && (isNumber(fields[piece].type) || fields[piece].type.kind === 'bool');
      const pieces = divide(text.slice(skipped), parsed.literals, isWord);
      if (!pieces) continue;
      const chosen = Math.min(pieces.filter(({ end }) => skipped + end < index).length, pieces.length - 1);
      const { start, end, isSure } = pieces[chosen];
      const { type } = fields[chosen];
      return {
        at,
        scope,
        node: values.elements[chosen],
        type,
        text: isSure ? text.slice(skipped + start, skipped + end) : null,
      };
    }
  }
  return null;
}

/** The step that wrote a character out. */
export function stepOfPrinted({ timeline: { outputs } }: Past, position: number): number | null {
  const found = byteAt(outputs, position);
  return found && outputs[found[0]].step;
}
