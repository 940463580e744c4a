/** Calls that don't pass what the callee takes. */
import { stdCalleeAt, type Instant, type Site } from '../../../memory/history.ts';
import type { ParameterAlias, WrongFunctionType } from '../../../memory/type-incidents.ts';
import { plural } from '../../../counts.ts';
import { say, type Prose } from '../../../prose.ts';
import type { Past } from '../../../trace/past.ts';
import { Reading } from '../../../trace/reading.ts';
import { isPassedAlike } from '../../../machine/premises/function-types.ts';
import { sizeOf } from '../../../types/layout.ts';
import type { Type } from '../../../types/type.ts';
import { placeLabel } from '../../labels.ts';
import { functionLabel, oneOf, spelled } from '../../words.ts';
import { endedMoment } from '../ending.ts';
import { callAt, createdMoment, moment, stdCallAt, type Told } from '../story.ts';

const anyOf = (type: Type | null): Prose => (type && sizeOf(type) > 0 ? oneOf(type) : say`nothing`);

function differenceOf({ callee, calledAs }: WrongFunctionType): Prose {
  const { convention, params, returnType } = callee.type;
  const name = functionLabel(callee);
  if (convention !== calledAs.convention)
    return say`uses the calling convention <.${calledAs.convention}>, and ${name} has <.${convention}>`;
  if (params.length !== calledAs.params.length)
    return say`passes ${plural(calledAs.params.length, 'argument')}, and ${name} takes ${params.length}`;
  const index = params.findIndex(({ type }, at) => !isPassedAlike(type, calledAs.params[at].type));
  return index < 0
    ? say`expects ${anyOf(calledAs.returnType)} back, and ${name} returns ${anyOf(returnType)}`
    : say`passes ${anyOf(calledAs.params[index].type)} where ${name} takes ${anyOf(params[index].type)}`;
}

export function tellWrongFunctionType(past: Past, incident: WrongFunctionType, at: Instant): Told {
  const { callee, calledAs } = incident;
  const { expression } = at.site;
  const name = functionLabel(callee);
  const node = expression?.kind === 'call' && !stdCalleeAt(at.site) ? expression.callee : null;
  const spot = node && new Reading(past, at).locate(node);
  const entry = spot ? past.journal.entryAt(spot.block.space, (spot.block.index + spot.offset) >> 3, at.mark) : 0;
  const declared = { step: 0, site: callee.location };
  const call = stdCallAt(at.site);
  return {
    message: say`${name} is called as ${oneOf(calledAs)}, which isn't its type`,
    story: [
      moment(past, 'created', declared, say`${name} is ${oneOf(callee.type)}`),
      node && entry !== 0
        ? moment(past, 'aimed', past.instantOf(entry), say`${spelled(node)} is aimed at it, with another type`)
        : null,
      moment(past, 'used', at, say`${call ? say`a call in ${call}` : 'this call'} ${differenceOf(incident)}`),
    ],
    fix: say`A cast doesn't adapt a function. Call it through a pointer of its own type, or wrap it in a function that has the other.`,
    subjects: spot ? [spot] : [],
  };
}

export function tellParameterAlias(past: Past, { block, argument, changed, read }: ParameterAlias, at: Instant): Told {
  const { node, offset, type } = argument;
  const original = placeLabel(past, block, offset, sizeOf(type), type);
  const name = node ? spelled(node) : original;
  const isCall = ({ expression, call }: Site): boolean => expression === at.site.expression && call !== null;
  const call = callAt(at.activation?.shape.sites?.find(isCall) ?? at.site);
  const death = block.allocation?.death;
  const entry = changed === null ? 0 : past.journal.entryAt(block.space, (block.index + changed) >> 3, read.mark);
  const written = entry === 0 ? null : past.instantOf(entry);
  const ended = written
    ? moment(
        past,
        'ended',
        written,
        say`${stdCallAt(written.site) ?? 'this'} changes ${placeLabel(past, block, changed!, 1)}`,
      )
    : death && endedMoment(past, block, death);
  const reader = stdCallAt(read.site) ?? 'this';
  return {
    message: say`${name} is ${changed === null ? 'freed' : 'changed'} during ${call}, which may not have been given a copy`,
    story: [
      createdMoment(past, block),
      moment(past, 'aimed', at, say`up to Zig 0.14, ${name} may be passed as a hidden pointer to the original`),
      ended ?? null,
      moment(
        past,
        'used',
        read,
        say`after that ${reader} reads the parameter, where a real build may find ${changed === null ? 'freed memory' : 'the new value'}`,
      ),
    ],
    fix: say`Pass a variable that the call can't reach: <var copy = …;> and then <_ = &copy;>. A <const> may be no copy either.`,
    subjects: [{ block, offset: changed ?? offset }],
  };
}
