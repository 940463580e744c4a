/** The pointer that a bad access or a bad free went through: what its own expression follows, or its call was passed. */
import type { Logged } from '../../machine/incident-log.ts';
import type { Block } from '../../memory/block.ts';
import type { Instant } from '../../memory/history.ts';
import type { BadAccess } from '../../memory/incident.ts';
import { code, say, type Prose } from '../../prose.ts';
import { isDead, Picture, type Arrow } from '../../snapshot/picture.ts';
import { calleeName, spell, type Node } from '../../syntax/index.ts';
import { typeOf } from '../../trace/blocks.ts';
import { LooseValue } from '../../trace/loose-value.ts';
import type { Past } from '../../trace/past.ts';
import { partAround, pathInBlock, roleInMap } from '../../trace/paths.ts';
import { covers, heldPointer, pointersIn, pointsInto, type HeldPointer } from '../../trace/pointers.ts';
import { Reading, type NamedPointer } from '../../trace/reading.ts';
import { sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import { spellPath } from '../labels.ts';
import { spelled } from '../words.ts';
import { nameOfArrow } from './reached.ts';

interface Held {
  readonly kind: 'held';
  /** Such as `line.text`. */
  readonly name: Prose;
  readonly pointer: HeldPointer;
  /** The expression of the use that names it, if one does. */
  readonly node: Node | null;
  /** For a key in a hash map: the map. */
  readonly map: Prose | null;
}

/** No variable holds it: a loop's slice, an assignment's left side, an argument, or a call's result. */
interface Unheld {
  readonly kind: 'loop' | 'target' | 'argument' | 'result' | 'unknown';
  readonly name: Prose;
  readonly node: Node | null;
  /** Known of an argument. */
  readonly pointer: HeldPointer | null;
  readonly map: null;
}

export type Culprit = Held | Unheld;

/** What was reached. A wild pointer has no block. */
export interface Sought {
  readonly block: Block | null;
  readonly address: number;
}

const MAX_NULL_OFFSET = 4096;

function leadsTo(pointer: HeldPointer, { block, address }: Sought): boolean {
  if (block) return pointsInto(pointer, block);
  return !pointer.target && address >= pointer.address && address < pointer.address + MAX_NULL_OFFSET;
}

function best<Found extends HeldPointer>(pointers: readonly Found[], sought: Sought): Found | undefined {
  const leading = pointers.filter((pointer) => leadsTo(pointer, sought));
  return leading.find((pointer) => covers(pointer, sought.address)) ?? leading.at(0);
}

function held(pointer: NamedPointer, name = spell(pointer.node)): Held {
  return { kind: 'held', name: code(name), pointer, node: pointer.node, map: null };
}

function unheld(kind: Unheld['kind'], name: Prose, node: Node | null, pointer: HeldPointer | null = null): Unheld {
  return { kind, name, node, pointer, map: null };
}

/** The call whose result an expression is, or is a part of. */
function callBehind(node: Node): Node | null {
  if (node.kind === 'call') return node;
  if (node.kind === 'fieldAccess' || node.kind === 'index' || node.kind === 'slice') return callBehind(node.object);
  return 'operand' in node && node.kind !== 'switch' ? callBehind(node.operand) : null;
}

function resultOf(node: Node, pointer: HeldPointer | null = null): Unheld | null {
  const call = callBehind(node);
  const name = call && calleeName(call);
  return name ? unheld('result', say`the result of <${name}()>`, call, pointer) : null;
}

/** The innermost element of a literal such as `.{ a, b }` that holds the bytes at `offset`. */
function elementOfLiteral(node: Node, type: Type, offset: number): { node: Node; offset: number } {
  const part = node.kind === 'arrayInit' || node.kind === 'structInit' ? partAround(type, offset, 1) : null;
  const inner =
    node.kind === 'arrayInit'
      ? node.elements.find((_element, index) => index === part?.key)
      : node.kind === 'structInit' && node.fields.find(({ name }) => name === part?.key)?.value;
  return part && inner ? elementOfLiteral(inner, part.type, offset - part.offset) : { node, offset };
}

class Search {
  private readonly at: Instant;

  constructor(
    private readonly past: Past,
    private readonly logged: Logged,
    private readonly sought: Sought,
  ) {
    this.at = logged.at;
  }

  find(): Culprit {
    const { expression, statement, loop } = this.at.site;
    const passed = passedPointers(this.past, this.logged);
    const direct = best(passed, this.sought);
    if (direct) return this.argument(direct);
    const own = this.read(expression);
    const mentioned = passed.length > 0 ? null : this.mentionedIn(own);
    if (mentioned) return mentioned;
    if (loop?.role === 'element') return unheld('loop', say`the slice that this loop walks`, expression as Node);
    const result = expression && passed.length === 0 && resultOf(expression as Node);
    if (result) return result;
    const whole = this.read(statement);
    const roots = [...passed, ...own.followed].map(({ target }) => target);
    const isStored = statement?.kind === 'assign' && passed.length === 0 && !this.at.site.inlined;
    return (
      (passed.length === 0 ? this.mentionedIn(whole) : null) ??
      this.behind([...roots, ...own.named.map(({ block }) => block)]) ??
      (isStored ? this.target(statement.target) : unheld('unknown', say`this pointer`, null))
    );
  }

  private read(node: Instant['site']['expression']): Reading {
    const reading = new Reading(this.past, this.at);
    return node ? reading.visit(node) : reading;
  }

  private mentionedIn(reading: Reading): Held | null {
    const named = reading.named.flatMap((spot) => reading.pointerAt(spot, spot.node) ?? []);
    const pointer = best(reading.followed, this.sought) ?? best(named, this.sought);
    return pointer ? held(pointer) : null;
  }

  private target(node: Node): Unheld {
    return resultOf(node) ?? unheld('target', say`the left side of this assignment`, node);
  }

  /** A variable counts as holding it only if it still does. */
  private argument(passed: PassedPointer): Culprit {
    const { type, holder } = passed;
    if (!passed.node) return unheld('unknown', say`an argument`, null, passed);
    const { node, offset } = elementOfLiteral(passed.node, typeOf(holder.block) ?? type, holder.offset);
    const reading = new Reading(this.past, this.at);
    const outer = reading.locate(node);
    const spot = outer && offset + sizeOf(type) <= sizeOf(outer.type) && { ...outer, offset: outer.offset + offset };
    const now = spot && heldPointer(this.past, spot, type, this.at.mark);
    if (now && now.address === passed.address) {
      const depth = pathInBlock(outer.block, outer.offset, sizeOf(outer.type), outer.type).length;
      const suffix = pathInBlock(spot.block, spot.offset, sizeOf(type), type).slice(depth);
      return held({ ...now, node }, spell(node) + spellPath(suffix));
    }
    return (
      resultOf(node, passed) ??
      this.mentionedIn(reading.visit(node)) ??
      unheld('argument', say`the argument ${spelled(node)}`, node, passed)
    );
  }

  /** The nearest pointer to what is sought in the memory that `roots` lead to, which std may have walked. */
  private behind(roots: readonly (Block | null)[]): Held | null {
    const picture = Picture.of(this.past, this.at, this.sought.block ? [this.sought.block] : []);
    const visited = new Set(roots.flatMap((block) => (block ? [block.id] : [])));
    const found: (HeldPointer & { arrow: Arrow })[] = [];
    for (const id of visited) {
      for (const arrow of picture.arrows) {
        const { block } = arrow.holder.contents;
        if (block.id !== id || isDead(picture.stateOf(block))) continue;
        const pointer = heldPointer(this.past, { block, offset: arrow.view.offset }, arrow.type, this.at.mark);
        if (pointer) found.push({ ...pointer, arrow });
        if (arrow.block) visited.add(arrow.block.id);
      }
    }
    const pointer = best(found, this.sought);
    const reached = pointer && nameOfArrow(picture, pointer.arrow);
    if (!reached) return null;
    const role = roleInMap(pointer.holder.block, pointer.holder.offset);
    const name = role ? say`a ${role} in <${reached}>` : code(reached);
    return { kind: 'held', name, pointer, node: null, map: role === 'key' ? code(reached) : null };
  }
}

export interface PassedPointer extends HeldPointer {
  /** The argument that it is, or is in. */
  readonly node: Node | null;
}

/** The pointers in the arguments of the call that an incident happened in. */
export function passedPointers(past: Past, { at, passed }: Pick<Logged, 'at' | 'passed'>): PassedPointer[] {
  return (at.site.call?.args ?? []).flatMap(({ node, type }, index) => {
    const pointers = index < passed.length ? pointersIn(past, new LooseValue(type, passed[index]), at.mark) : [];
    return pointers.map((pointer) => ({ ...pointer, node }));
  });
}

const known = new WeakMap<Logged, Culprit>();

export function culpritOf(past: Past, logged: Logged, sought: Sought): Culprit {
  let culprit = known.get(logged);
  if (!culprit) known.set(logged, (culprit = new Search(past, logged, sought).find()));
  return culprit;
}

/** A bad access to a known block, with the pointer that it went through. */
export interface BadUse extends BadAccess {
  readonly block: Block;
  readonly at: Instant;
  readonly culprit: Culprit;
}
