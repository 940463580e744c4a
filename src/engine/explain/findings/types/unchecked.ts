/** What a safety check would have stopped, had there been one. */
import type { Integer } from '../../../memory/datum.ts';
import type { Instant } from '../../../memory/history.ts';
import type { InvalidValue, UncheckedIllegalBehavior } from '../../../memory/type-incidents.ts';
import { nameOf } from '../../../machine/lower/projections.ts';
import { say, type Prose } from '../../../prose.ts';
import type { Past } from '../../../trace/past.ts';
import { Reading } from '../../../trace/reading.ts';
import { U8 } from '../../../types/construct.ts';
import { layoutOf } from '../../../types/layout.ts';
import { tellCheck } from '../../stops/checks.ts';
import { guardOf, leadUp, mentionedIn, withValues, type Mentioned } from '../../stops/values.ts';
import { spelled } from '../../words.ts';
import { moment, stdCallAt, type Told } from '../story.ts';

export function tellUnchecked(past: Past, { message, check }: UncheckedIllegalBehavior, at: Instant): Told {
  const told = check && tellCheck(past, at, check);
  const guard = told ? null : guardOf(at);
  const values = mentionedIn(past, at, told?.about ?? [guard ?? at.site.expression]);
  const text =
    told?.text ?? say`this is illegal${guard ? say`, since ${spelled(guard)}` : ''}${withValues(past, at, values)}`;
  const reminder = say`<@setRuntimeSafety(false)> takes away the check, not the rule: a real build may do anything here.`;
  return {
    message: say`with safety on, this would panic: <${message}>`,
    story: [...leadUp(past, at, values), moment(past, 'used', at, text)],
    fix: told?.fix ? say`${reminder} ${told.fix}` : reminder,
    subjects: values.slice(0, 2),
  };
}

/** The number that a value's bytes spell, if that is none of its own. */
function invalidIn(past: Past, { block, offset, type }: Mentioned, mark: number): Integer | null {
  const flag = type.kind === 'bool' ? 0 : type.kind === 'optional' ? layoutOf(type).tagOffset : null;
  if (flag === null && type.kind !== 'enum') return null;
  const value = past.read(block, offset + (flag ?? 0), flag === null ? type : U8, mark);
  if (typeof value === 'object') return null;
  return (flag === null ? type.kind === 'enum' && type.shape().isExhaustive && !nameOf(type, value) : value > 1)
    ? value
    : null;
}

export function tellInvalidValue(past: Past, incident: InvalidValue, at: Instant): Told {
  const { expression, statement } = at.site;
  const named = [expression, statement].flatMap((node) => (node ? new Reading(past, at).visit(node).named : []));
  const spot = named.find((each) => invalidIn(past, each, at.mark) !== null);
  const type = spot?.type ?? incident.type;
  const number = String((spot && invalidIn(past, spot, at.mark)) ?? (incident.value as Integer));
  const compared = expression?.kind === 'binary' && expression.right.kind === 'enumLiteral' ? expression.left : null;
  const node = spot?.node ?? compared;
  const name = node ? spelled(node) : type ? say`an enum` : say`a <bool>, or an optional's flag,`;
  let message: Prose;
  if (type?.kind === 'enum') message = say`${name} holds ${number}, which is none of its enum's tags`;
  else if (type?.kind === 'optional')
    message = say`the flag that tells whether ${name} is <null> holds ${number}, not 0 or 1`;
  else
    message = say`${name} holds ${spot ? `${number}, which` : 'a byte that'} is neither ${spot ? say`<false> (0) nor <true> (1)` : '0 nor 1'}`;
  const entry = spot ? past.journal.entryAt(spot.block.space, (spot.block.index + spot.offset) >> 3, at.mark) : 0;
  const written = entry === 0 ? null : past.instantOf(entry);
  const fixes = {
    enum: say`Take the number as an integer and check it, with a <switch> or against each tag, or let the enum have any value by ending it with <_>.`,
    bool: say`Take the byte as a <u8>, and compare that with 0.`,
    optional: say`An optional has no defined layout, so it can't be made from bytes. Take a flag and a value, and build it from those.`,
  };
  return {
    message,
    story: [
      written && moment(past, 'created', written, say`those bytes are written here, and nothing checks them`),
      moment(past, 'used', at, say`${stdCallAt(at.site) ?? 'this'} decides by it, and a real build may go either way`),
    ],
    fix: type && fixes[type.kind as keyof typeof fixes],
    subjects: spot && [spot],
  };
}
