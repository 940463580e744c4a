/** What the tellers of each kind of finding share. */
import type { Block } from '../../memory/block.ts';
import { stdCalleeAt, type Instant, type Site } from '../../memory/history.ts';
import { code, plainText, say, type Prose } from '../../prose.ts';
import type { Moment } from '../../report.ts';
import { stdKind, type StdKind } from '../../stdlib/known/kinds.ts';
import { calleeName, spell, type SourceLocation } from '../../syntax/index.ts';
import { blockNumber } from '../../trace/block-numbers.ts';
import type { Spot } from '../../trace/copies.ts';
import { sizeAt, type Past } from '../../trace/past.ts';
import { reported, type When } from '../../trace/places.ts';
import { blockLabel, ownerLabel } from '../labels.ts';
import { byteCount, oneOf } from '../words.ts';

/** `location` defaults to where the incident happened. */
export interface Told {
  message: Prose;
  story: (Moment | null)[];
  /** Left out unless its conditions are known to hold. */
  fix?: Prose | null;
  location?: SourceLocation;
  /** What the picture outlines, besides the pointer. */
  subjects?: Spot[];
}

export function moment(past: Past, role: Moment['role'], when: When, text: Prose): Moment | null {
  const { step, site } = when;
  if (!site?.line) return null;
  return {
    role,
    ...reported(past, { ...when, site }),
    step: past.shown(step),
    text: plainText(text),
    markedText: text,
  };
}

/** What is being called at a site, as the user spells it. */
function calledName({ expression, call, inlined }: Site): string | null {
  return expression?.kind === 'call' && (call || inlined) ? calleeName(expression) : null;
}

/** Such as `append()`, if the site calls into std. */
export function stdCallAt(site: Site): Prose | null {
  const name = stdCalleeAt(site) && calledName(site);
  return name ? code(`${name}()`) : null;
}

/** Such as `list.deinit()`, for any call by name. */
export function callAt(site: Site): Prose {
  const [name, receiver] = [calledName(site), site.call?.receiver];
  return name ? code(`${receiver ? `${spell(receiver)}.` : ''}${name}()`) : say`this call`;
}

/** The sort of value of std's whose function a site calls. */
export function kindCalledAt(site: Site): StdKind | null {
  const callee = stdCalleeAt(site);
  return callee && stdKind(callee.container);
}

function allocationText(past: Past, block: Block): Prose {
  const { born, owner, element, isSingle } = block.allocation!;
  // The call may have resized it, as `allocPrint` does.
  const what = isSingle && element ? oneOf(element) : byteCount(sizeAt(block, born.step + 1));
  const number = blockNumber(past, block);
  const from = owner?.name ? say` from <${owner.name}>` : '';
  return say`${stdCallAt(born.site) ?? 'this call'} allocates ${what}${number ? say` (<#${number}>)` : ''}${from}`;
}

export function createdMoment(past: Past, block: Block, bornStep = block.bornStep): Moment | null {
  const { slot, cell, allocation } = block;
  if (block.id === 0) return null;
  if (allocation) return moment(past, 'created', allocation.born, allocationText(past, block));
  const at = { step: bornStep, site: slot?.source ?? cell?.location ?? null, activation: block.activation };
  const label = blockLabel(past, block);
  if (!slot || cell) {
    const where = block.isReadOnly ? 'is known at compile time, so it is read-only data' : 'lives in static memory';
    return moment(past, 'created', at, say`${label} ${where}`);
  }
  const frame = say`${ownerLabel(block)}'s frame`;
  const texts = {
    local: say`${label} lives in ${frame}`,
    parameter: say`${label} is a copy of the argument, in ${frame}`,
    capture: say`${label} is captured by value: a copy, in ${frame}`,
    temporary: say`this value isn't known at compile time, so it is a temporary in ${frame}`,
  };
  return moment(past, 'created', at, texts[slot.role]);
}

/** Such as `this write follows it` or `print() reads through it`. */
export function followText({ site }: Instant, access: 'read' | 'write' | 'call'): Prose {
  const call = stdCallAt(site);
  return call ? say`${call} ${access}s through it` : say`this ${access} follows it`;
}

export const threadOf = ({ activation }: Pick<Instant, 'activation'>): number => activation?.thread ?? 0;
