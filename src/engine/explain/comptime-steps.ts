/** One sentence on a step of compile time. */
import type { ComptimeCall, ComptimeRecord, ComptimeStep, KnownValue } from '../ir/comptime.ts';
import { code, say, type Prose } from '../prose.ts';
import { callName, isAnonymous, isInstance } from '../trace/comptime-types.ts';
import { friendlyValue } from '../trace/type-names.ts';
import { partsOfValue } from '../trace/value-names.ts';
import type { Type } from '../types/type.ts';
import { sameValue, UNDEFINED, type Value } from '../types/value.ts';
import { listed } from './words.ts';
import { lineSeenFrom } from './lines.ts';
import type { FileLine } from '../report.ts';

const LONGEST_VALUE = 40;
/** So many parts of a value are searched for the one that changed. */
const MAX_PARTS = 64;

/** The record, and the line that the reader is shown. */
interface Telling {
  readonly record: ComptimeRecord;
  readonly here: FileLine;
}

function valueWords({ record, here }: Telling, { type, value }: KnownValue): Prose {
  const made = value as Type;
  const declared = record.declared.get(made);
  if (declared && (isAnonymous(made) || isInstance(record, made)))
    return say`the ${made.kind} of ${lineSeenFrom(here, declared)}`;
  const text = friendlyValue(type, value);
  return code(text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE - 1)}…` : text);
}

/** It goes down to the one field or element that differs, if only one does. */
function changeWords(telling: Telling, name: string, now: KnownValue, old: Value): Prose {
  const before = partsOfValue(now.type, old, MAX_PARTS);
  const changed = partsOfValue(now.type, now.value, MAX_PARTS).flatMap((part, index) =>
    sameValue(before.at(index)?.value, part.value) ? [] : [{ part, was: before.at(index) }],
  );
  const { part, was } = changed.at(0) ?? {};
  if (changed.length === 1 && part && was) return changeWords(telling, name + part.step, part, was.value);
  const from = old === UNDEFINED ? '' : say` from ${valueWords(telling, { ...now, value: old })}`;
  return say`set <${name}>${from} to ${valueWords(telling, now)}`;
}

function tellCall(telling: Telling, steps: readonly ComptimeStep[]): Prose | null {
  const { call, isRemembered } = steps[steps.length - 1];
  if (!call?.result) return null;
  const gave = say`<${callName(call)}> gave ${valueWords(telling, call.result)}`;
  if (isRemembered) return say`${gave}, remembered from an earlier call with the same arguments.`;
  const twin = steps.slice(0, -1).find(({ call: other }) => other?.fn === call.fn && sharesTypes(other, call))?.call;
  return twin ? say`${gave}. <${callName(twin)}> captured the same values, so the two share one type.` : say`${gave}.`;
}

const sharesTypes = (a: ComptimeCall, b: ComptimeCall): boolean =>
  a.declares.size > 0 && [...a.declares].every((type) => b.declares.has(type));

/** `steps` ends with the one to tell of. */
export function summariseComptime(record: ComptimeRecord, steps: readonly ComptimeStep[]): Prose {
  const { frames } = steps[steps.length - 1];
  const frame = frames[frames.length - 1];
  const telling = { record, here: frame };
  const told = tellCall(telling, steps);
  if (told) return told;
  const before = steps.at(-2)?.frames.find(({ id }) => id === frame.id);
  if (!before) {
    const caller = frames.at(-2);
    if (caller) return say`${lineSeenFrom(frame, caller, 'Line')} called <${frame.name}()> at compile time.`;
    return say`The compiler evaluates line ${frame.line} before the program runs.`;
  }
  const changes = frame.locals.flatMap((local) => {
    const old = before.locals.find(({ name }) => name === local.name);
    if (sameValue(old?.value, local.value)) return [];
    return [
      old
        ? changeWords(telling, local.name, local, old.value)
        : say`set <${local.name}> to ${valueWords(telling, local)}`,
    ];
  });
  return changes.length > 0
    ? say`Line ${before.line} ${listed(changes)}.`
    : say`The compiler is at line ${frame.line}.`;
}
