/** Accesses to live memory that the pointer has no right to, and to no memory at all. */
import { plural } from '../../counts.ts';
import { isFromLibc, type Block } from '../../memory/block.ts';
import { callsLibc, type Instant } from '../../memory/history.ts';
import type { BadAccess } from '../../memory/incident.ts';
import { say, type Prose } from '../../prose.ts';
import type { Moment } from '../../report.ts';
import { missingParentIn } from '../../snapshot/missing-parent.ts';
import { hex } from '../../snapshot/notation.ts';
import { rootOfPath, spell } from '../../syntax/index.ts';
import { isStringLiteral } from '../../trace/blocks.ts';
import type { Past } from '../../trace/past.ts';
import { friendlyName } from '../../trace/type-names.ts';
import { sizeOf } from '../../types/layout.ts';
import { blockLabel, seenFrom } from '../labels.ts';
import { byteCount, oneOf } from '../words.ts';
import { aimedMoment, castBehind, entryOf, type Cast } from './aim.ts';
import type { BadUse, Culprit } from './culprit.ts';
import { createdMoment, followText, moment, stdCallAt, type Told } from './story.ts';

const castMoment = (past: Past, cast: Cast | null, text: Prose): Moment | null =>
  cast && moment(past, 'aimed', cast.at, say`<@${cast.node.name}> ${text}`);

/** The aim, unless it says no more than the moments beside it. */
function ownAim(past: Past, { at, culprit, block }: BadUse, ...others: (Moment | null)[]): Moment | null {
  const aimed = aimedMoment(past, at, culprit, block, null);
  return others.some((other) => other?.step === aimed?.step) ? null : aimed;
}

const inOrder = (...moments: (Moment | null)[]): Moment[] =>
  moments.filter((each) => each !== null).sort((a, b) => a.step - b.step);

export function tellWildAccess(past: Past, { address, access }: BadAccess, at: Instant, culprit: Culprit): Told {
  const held = culprit.pointer?.address ?? address;
  const name = culprit.kind === 'unknown' ? say`a pointer` : culprit.name;
  const cast = castBehind(past, at, culprit, null, ['ptrFromInt', 'ptrCast']);
  const entry = culprit.kind === 'held' ? entryOf(past, culprit.pointer, at) : 0;
  const written = entry === 0 ? null : moment(past, 'aimed', past.instantOf(entry), say`${name} gets that value`);
  const story = [
    castMoment(past, cast, say`makes the pointer, and checks nothing about where it leads`) ?? written,
    moment(past, 'used', at, followText(at, access)),
  ];
  if (held === 0) {
    const isPlain = culprit.pointer && culprit.pointer.type.size !== 'c' && !culprit.pointer.type.isAllowZero;
    return {
      message: say`${name} is null: it holds the address 0`,
      story,
      fix: isPlain
        ? say`A <${friendlyName(culprit.pointer.type)}> is never null, so nothing checks it, and zeroed bytes don't make one. Give it something to point at, or make it optional.`
        : say`Check for null before following it.`,
    };
  }
  const target = access === 'call' ? 'no function' : 'no variable or allocation';
  return {
    message: say`${name} holds the address <${hex(held)}>, where there is ${target}`,
    story,
    fix:
      cast?.node.name === 'ptrFromInt'
        ? say`Check the number that the pointer was made from. The addresses of hardware have no meaning here.`
        : null,
  };
}

function tellMissingParent(
  past: Past,
  { block, at, bornStep }: BadUse,
  parent: NonNullable<Block['soughtParent']>,
): Told {
  const label = blockLabel(past, block);
  const { slot } = block;
  const original = slot?.copied?.kind === 'fieldAccess' ? slot.copied : null;
  const declared = { step: bornStep, site: slot?.source ?? null };
  const created = original
    ? moment(past, 'created', declared, say`${label} is a copy of the field <${spell(original)}>, without the rest`)
    : createdMoment(past, block, bornStep);
  const call = stdCallAt(at.site);
  const used = call
    ? say`${call} reaches for the <${friendlyName(parent.type)}> around it with <@fieldParentPtr>, and lands outside ${label}`
    : say`this reaches for a field of that struct, and lands outside ${label}`;
  return {
    message: original
      ? say`${label} is a copy, so the struct that should surround it isn't there`
      : say`${label} stands alone, so the struct that should surround it isn't there`,
    story: [
      created,
      call
        ? null
        : moment(
            past,
            'aimed',
            parent.at,
            say`<@fieldParentPtr> takes ${label} to be the <${parent.field}> of ${oneOf(parent.type)}`,
          ),
      moment(past, 'used', at, used),
    ],
    fix:
      original && rootOfPath(original)
        ? say`Point at the field and leave it where it is: <const ${label} = &${spell(original)};>`
        : say`Keep the whole struct in a variable, and pass a pointer to its field, never a copy of the field.`,
  };
}

function fixForOverrun({ culprit, at, access, block, address }: BadUse, cast: Cast | null): Prose | null {
  const type = culprit.pointer?.type;
  if (callsLibc(at.site))
    return access === 'write'
      ? say`C's functions don't know how large their destination is. Make room for all that is written: a string needs one byte more than its length, for the 0 at its end.`
      : say`C's functions don't know where the memory ends. They read as many bytes as they are told to, or up to a 0, which <dupeZ()> puts after a Zig string.`;
  const isPastCBlock = isFromLibc(block) && address >= block.address;
  if (isPastCBlock && type && sizeOf(type.child) > 1)
    return say`C allocates bytes, not items, and ${oneOf(type.child)} takes ${byteCount(sizeOf(type.child))}. Ask for <@sizeOf(${friendlyName(type.child)})> for each item that you use.`;
  if (isPastCBlock) return say`Nothing checks an index against a block of C's. Ask for as many bytes as you use.`;
  if (type?.sentinel !== undefined && cast)
    return say`A cast doesn't add the terminator that the type promises. Make the text with <dupeZ()>, or keep it as a slice.`;
  if (type?.size === 'many' || type?.size === 'c')
    return say`A many-item pointer has no length to check against. Use a slice, which has.`;
  if (cast?.node.name === 'fieldParentPtr') return say`Name the field that the pointer really leads to.`;
  if (cast) return say`A cast changes the type, not the size of the memory. Check the size before the cast.`;
  return at.site.isChecked
    ? null
    : say`<@setRuntimeSafety(false)> turned off the check that would have stopped this. Check the index yourself.`;
}

export function tellOutOfBounds(past: Past, use: BadUse): Told {
  const { block, at, culprit, address, size, access } = use;
  const parent = missingParentIn(block);
  if (parent) return tellMissingParent(past, use, parent);
  // A cast of `malloc`'s result is no part of what C's own functions then do with it.
  const cast = callsLibc(at.site)
    ? null
    : castBehind(past, at, culprit, block, [block.soughtParent ? 'fieldParentPtr' : 'ptrCast']);
  const label = seenFrom(at.activation, block, blockLabel(past, block));
  const offset = address - block.address;
  const created = createdMoment(past, block, use.bornStep);
  const made = castMoment(past, cast, say`gives a pointer to it another type`);
  const where =
    offset < 0
      ? `${plural(-offset, 'byte')} before its start`
      : `${plural(offset + size - block.size, 'byte')} past the end of its ${byteCount(block.size)}`;
  const side = offset < 0 ? 'before the start' : 'past the end';
  return {
    message: culprit.pointer
      ? say`${culprit.name} is used ${side} of ${label}`
      : say`this ${access} is ${side} of ${label}`,
    story: [
      created,
      ...inOrder(made, ownAim(past, use, created, made)),
      moment(past, 'used', at, say`${stdCallAt(at.site) ?? `this ${access}`} reaches ${where}`),
    ],
    fix: fixForOverrun(use, cast),
  };
}

function remedyForConst(block: Block): Prose {
  const { cell, slot } = block;
  if (isStringLiteral(block))
    return say`Copy the text first, with <var text = "…".*;>, or with <allocator.dupe()> and a later <free()>.`;
  if (slot?.role === 'parameter') return say`Take the parameter by pointer, or copy it into a <var>.`;
  if (slot?.role === 'capture') return say`Capture it by pointer, or copy it into a <var>.`;
  return (slot?.name ?? cell?.name) ? say`Declare it with <var>.` : say`Put the value in a <var>, and point at that.`;
}

export function tellWriteToConst(past: Past, use: BadUse): Told {
  const { block, at, culprit } = use;
  const isComptimeVariable = block.cell?.storage === 'comptimeVariable';
  const label = isComptimeVariable ? say`a <comptime var>` : seenFrom(at.activation, block, blockLabel(past, block));
  const created = isComptimeVariable ? null : createdMoment(past, block, use.bornStep);
  const cast = castBehind(past, at, culprit, block, ['constCast', 'ptrFromInt', 'ptrCast']);
  const made = castMoment(past, cast, say`lets a pointer to it write`);
  const castNote = cast ? say`<@${cast.node.name}> changes the pointer's type, not the memory. ` : '';
  return {
    message: say`${culprit.kind === 'unknown' ? 'a pointer' : culprit.name} is used to write to ${label}, which is read-only${isComptimeVariable ? ' at run time' : ''}`,
    story: [
      created,
      ...inOrder(made, isComptimeVariable ? null : ownAim(past, use, created, made)),
      moment(past, 'used', at, followText(at, 'write')),
    ],
    fix: isComptimeVariable
      ? say`A <comptime var> can change only while the program is compiled. For a value that changes at run time, use a container-level <var>.`
      : say`${castNote}${remedyForConst(block)}`,
  };
}
