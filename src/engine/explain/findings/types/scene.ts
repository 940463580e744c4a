/** What the stories of an access through a pointer with a failed premise share. */
import type { Logged } from '../../../machine/incident-log.ts';
import type { Block } from '../../../memory/block.ts';
import type { Instant } from '../../../memory/history.ts';
import type { Held, Reach } from '../../../memory/type-incidents.ts';
import { code, say, type Prose } from '../../../prose.ts';
import type { Moment } from '../../../report.ts';
import { Picture } from '../../../snapshot/picture.ts';
import { calleeName } from '../../../syntax/index.ts';
import type { Spot } from '../../../trace/copies.ts';
import type { Past } from '../../../trace/past.ts';
import { pathInBlock } from '../../../trace/paths.ts';
import type { When } from '../../../trace/places.ts';
import { sizeOf } from '../../../types/layout.ts';
import type { Type } from '../../../types/type.ts';
import { placeLabel, seenFrom } from '../../labels.ts';
import { culpritOf } from '../culprit.ts';
import { nameThrough } from '../reached.ts';
import { createdMoment, moment, stdCallAt } from '../story.ts';

export class Scene {
  readonly at: Instant;
  readonly block: Block;
  /** Of the access, in the block. */
  readonly offset: number;
  /** The name of the pointer. */
  readonly pointer: Prose;
  /** Such as `this reads` or `print() writes`. */
  readonly accesses: Prose;

  constructor(
    readonly past: Past,
    logged: Logged,
    private readonly reach: Reach,
  ) {
    this.at = logged.at;
    this.block = reach.block;
    this.offset = reach.address - reach.block.address;
    const culprit = culpritOf(past, logged, reach);
    // In `&user.name`, the pointer that is named isn't the one that overruns.
    const isOuter = logged.incident.kind === 'field-overrun' && culprit.pointer?.type.size === 'one';
    this.pointer = culprit.kind === 'unknown' || isOuter ? say`a pointer` : culprit.name;
    this.accesses = say`${stdCallAt(this.at.site) ?? 'this'} ${reach.access}s`;
  }

  /** Of some bytes of the block. An allocation is named by a pointer to it, if that has its own type. */
  name(offset: number, size: number, type: Type | null = null): Prose {
    const { past, block, at } = this;
    const picture = block.allocation && Picture.of(past, at);
    const arrow = picture?.drawn.get(block.id)?.reachedBy;
    const isPlain = arrow?.type.child === block.allocation?.element && Number(arrow?.view.address) === block.address;
    const isReached = picture && isPlain && (arrow?.type.size === 'one') === block.allocation?.isSingle;
    const route = isReached && nameThrough(picture, block, pathInBlock(block, offset, size, type));
    return route ? code(route) : seenFrom(at.activation, block, placeLabel(past, block, offset, size, type));
  }

  nameOf({ offset, type }: Held): Prose {
    return this.name(offset, sizeOf(type), type);
  }

  spot(offset = this.offset): Spot {
    return { block: this.block, offset };
  }

  /** From the block's birth, through the making of the pointer, to the access. */
  story(made: Prose, used: Prose, ended?: { when: When; text: Prose } | null): (Moment | null)[] {
    const { past, block, at, reach } = this;
    return [
      createdMoment(past, block, Math.min(block.bornStep, reach.made.step)),
      moment(past, 'aimed', reach.made, made),
      ended ? moment(past, 'ended', ended.when, ended.text) : null,
      moment(past, 'used', at, used),
    ];
  }

  /** What made the pointer: a builtin, or a function of std's. */
  get maker(): Prose {
    const { expression } = this.reach.made.site;
    if (expression?.kind === 'builtinCall') return code(`@${expression.name}`);
    const name = expression?.kind === 'call' && calleeName(expression);
    return name ? code(`${name}()`) : say`this`;
  }
}
