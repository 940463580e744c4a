/** Words for each safety check that fails in the user's own code. */
import { formatCount, plural } from '../../counts.ts';
import type { Instant } from '../../memory/history.ts';
import type { FailedCheck } from '../../memory/type-incidents.ts';
import { code, say, type Prose } from '../../prose.ts';
import { stdKind } from '../../stdlib/known/kinds.ts';
import { spell, type AnyNode, type Node } from '../../syntax/index.ts';
import type { Past } from '../../trace/past.ts';
import { Reading } from '../../trace/reading.ts';
import { friendlyName } from '../../trace/type-names.ts';
import { sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import { briefValue } from '../brief-values.ts';
import { blockLabel } from '../labels.ts';
import { listed, spelled } from '../words.ts';
import { partOfKind } from './values.ts';

export interface ToldCheck {
  /** The expressions whose values are to blame, the most telling first. */
  about: readonly (AnyNode | null)[];
  text: Prose;
  fix?: Prose | null;
}

/** A literal says its value itself. */
const is = (node: Node | null, value: string, what: string): Prose =>
  node && node.kind !== 'intLiteral' ? say`${spelled(node)} is ${value}` : say`${what} is ${value}`;

const withoutAddress = (node: Node): Node => (node.kind === 'addressOf' ? node.operand : node);

function rangeOf(type: Type | undefined): Prose {
  if (type?.kind !== 'int') return say`its type`;
  return type.bits > 32
    ? say`<${friendlyName(type)}>${type.signed ? '' : ', which has no negative values'}`
    : say`<${friendlyName(type)}>, which holds ${formatCount(Number(type.min))} to ${formatCount(Number(type.max))}`;
}

class CheckTeller {
  private readonly reading: Reading;

  constructor(
    private readonly past: Past,
    private readonly at: Instant,
    private readonly check: FailedCheck,
  ) {
    this.reading = new Reading(past, at);
  }

  /** An instruction may have been emitted for an expression around the one that is checked, or for a part of it. */
  private find<Kind extends AnyNode['kind']>(
    kinds: readonly Kind[],
    accepts?: (found: Extract<AnyNode, { kind: Kind }>) => boolean,
  ): Extract<AnyNode, { kind: Kind }> | null {
    const { expression, statement } = this.at.site;
    return partOfKind(expression, kinds, accepts) ?? partOfKind(statement, kinds, accepts);
  }

  private builtin(...names: string[]): readonly Node[] {
    return this.find(['builtinCall'], ({ name }) => names.includes(name))?.args ?? [];
  }

  index(): ToldCheck | null {
    const [index, length] = this.check.values.map(Number);
    const endOf = (node: Extract<AnyNode, { kind: 'index' | 'slice' }>): Node =>
      node.kind === 'index' ? node.index : (node.to ?? node.from);
    const fits = (node: Extract<AnyNode, { kind: 'index' | 'slice' }>): boolean =>
      (this.reading.integer(endOf(node)) ?? index) === index && (this.reading.length(node.object) ?? length) === length;
    const node = this.find(['index', 'slice'], fits);
    if (!node) return null;
    const object = spelled(node.object);
    const has = length === 0 ? 'is empty' : `has ${plural(length, 'element')}`;
    return {
      about: [endOf(node), node.object],
      text: say`${is(endOf(node), formatCount(index), node.kind === 'index' ? 'the index' : 'the bound')}, but ${object} ${has}`,
      fix: this.fixForIndex(node, index, length),
    };
  }

  private fixForIndex(node: Extract<AnyNode, { kind: 'index' | 'slice' }>, index: number, length: number): Prose {
    const { object } = node;
    const owner = object.kind === 'fieldAccess' ? this.reading.locate(object.object)?.type : null;
    const items = this.reading.pointer(object);
    const isReserved = !!items?.target && (index + 1) * sizeOf(items.type.child) <= items.target.size;
    if (owner && stdKind(owner.kind === 'pointer' ? owner.child : owner) === 'list' && isReserved && length === 0)
      return say`Reserving room adds no items to a list. Add them with <append()>, or set the length with <resize()>.`;
    const len = code(`${spell(object)}.len`);
    if (node.kind === 'slice')
      return say`A slice can end at ${len} at most. Check the bound first, or cut it down with <@min>.`;
    return index === length && length > 0
      ? say`Indexes count from 0, so the last is ${length - 1}. An index must be less than ${len}, not equal to it.`
      : say`Check that the index is less than ${len} first.`;
  }

  arithmetic(): ToldCheck | null {
    const { values, type, operator } = this.check;
    const [left, right] = values;
    const node = this.at.site.expression;
    if (values.length !== 2) return null;
    const about =
      node?.kind === 'binary' ? [node.left, node.right] : node?.kind === 'assign' ? [node.target, node.value] : [node];
    const symbol = { add: '+', sub: '-', mul: '*' }[operator as string];
    if (!symbol) {
      const divisor = node?.kind === 'builtinCall' ? node.args[1] : ((about.at(1) ?? null) as Node | null);
      const isDivision = right === 0n && !operator?.startsWith('sh');
      return isDivision
        ? { about: [divisor], text: say`${left.toString()} is divided by 0`, fix: say`Check for 0 before dividing.` }
        : { about, text: say`the operands are ${left.toString()} and ${right.toString()}` };
    }
    const exact = operator === 'add' ? left + right : operator === 'sub' ? left - right : left * right;
    const isBelowZero = type?.kind === 'int' && !type.signed && exact < 0n;
    const range =
      isBelowZero || (type?.kind === 'int' && type.bits <= 32) ? rangeOf(type) : code(type ? friendlyName(type) : '');
    return {
      about,
      text: say`<${left.toString()} ${symbol} ${right.toString()}> is ${exact.toString()}, which doesn't fit in ${range}`,
      fix: isBelowZero ? this.fixForNegative() : this.fixForOverflow(symbol),
    };
  }

  private fixForOverflow(symbol: string): Prose {
    const node = this.at.site.expression;
    const [widen, equals] =
      node?.kind === 'assign'
        ? [say`Give ${spelled(node.target)} a wider type.`, '=']
        : [
            say`The operands' type counts, not that of the place where the result goes: widen one first, with <@as>.`,
            '',
          ];
    return say`${widen} If wrapping around is meant, write <${symbol}%${equals}>; <${symbol}|${equals}> stops at the limit.`;
  }

  private fixForNegative(): Prose {
    const loop = this.at.site.loop?.node;
    const test = loop?.kind === 'while' ? loop.condition : null;
    return test?.kind === 'binary' && test.operator === '>=' && this.reading.integer(test.right) === 0
      ? say`An unsigned value is never below 0, so ${spelled(test)} is always true. Start one higher, loop while <${spell(test.left)} ${'>'} 0>, and subtract first thing in the body.`
      : say`Before you subtract, check that the left side is at least as large as the right.`;
  }

  range(): ToldCheck | null {
    const { values, type } = this.check;
    const [operand = null] = this.builtin('intCast');
    if (values.length === 0) return null;
    const range = type?.kind === 'int' && type.bits > 32 && values[0] >= 0n ? code(friendlyName(type)) : rangeOf(type);
    return {
      about: [operand],
      text: say`${is(operand, values[0].toString(), 'the value')}, which doesn't fit in ${range}`,
      fix: say`Check the range first, or use <std.math.cast()>, which gives <null> for a value that doesn't fit.`,
    };
  }

  lengths(): ToldCheck {
    const [first, second] = this.check.values.map(Number);
    const loop = this.at.site.statement?.kind === 'for' ? this.at.site.statement : null;
    const [to, from] = this.builtin('memcpy', 'memmove');
    if (!to || !from) {
      return {
        about: loop?.inputs ?? [],
        text: say`one of the loop's inputs has ${plural(second, 'element')}, and another ${formatCount(first)}`,
        fix: say`A <for> loop's inputs must all have one length. Slice the longer ones down to it.`,
      };
    }
    return {
      about: [to, from],
      text: say`${spelled(to)} has ${plural(first, 'element')}, but ${spelled(from)} has ${formatCount(second)}`,
      fix:
        first > second
          ? say`Both sides must have one length. Copy into <${spell(withoutAddress(to))}[0..${spell(withoutAddress(from))}.len]>.`
          : say`Both sides must have one length. Make the destination large enough, or copy only as much as it holds.`,
    };
  }

  overlap(): ToldCheck | null {
    const [to, from] = this.builtin('memcpy');
    if (!to || !from) return null;
    return {
      about: [to, from],
      text: say`${spelled(to)} and ${spelled(from)} overlap`,
      fix: say`<@memcpy> needs separate memory. For ranges that overlap, use <@memmove>, or before Zig 0.15 <std.mem.copyForwards()> or <copyBackwards()>.`,
    };
  }

  alignment(): ToldCheck {
    const [address, align] = this.check.values.map(Number);
    const [operand = null] = this.builtin('alignCast', 'ptrFromInt');
    const reading = operand && new Reading(this.past, this.at).visit(operand);
    const blocks = reading?.named.map((spot) => reading.pointerAt(spot, spot.node)?.target ?? spot.block) ?? [];
    const block = blocks.find((each) => each.contains(address, 1));
    const where = block ? say`byte ${address - block.address} of ${blockLabel(this.past, block)}` : say`the address`;
    const part = partOfKind(operand, ['index', 'slice']);
    return {
      about: [part ? (part.kind === 'index' ? part.index : part.from) : operand],
      text: say`${where} lies ${plural(address % align, 'byte')} past a multiple of ${align}, and the pointer's type needs such a multiple`,
      fix: say`Read the value with <std.mem.readInt()> or <std.mem.bytesToValue()>, or cast to a pointer with <align(1)>: those work at any address.`,
    };
  }

  nullValue(): ToldCheck | null {
    const mayBeNull = ({ operand }: { operand: Node }): boolean => {
      const spot = this.reading.locate(operand);
      return !spot || briefValue(this.past, spot, this.at.mark) === 'null';
    };
    const operand = this.find(['unwrap'], mayBeNull)?.operand;
    if (!operand) return null;
    return {
      about: [operand],
      text: say`${spelled(operand)} is <null>, and <.?> says that it can't be`,
      fix: say`Say what happens without a value: with <orelse>, or with <if (…) |value|>.`,
    };
  }

  unionField(): ToldCheck | null {
    const isUnion = ({ object }: { object: Node }): boolean => {
      const type = this.reading.locate(object)?.type;
      return (type?.kind === 'pointer' ? type.child : type)?.kind === 'union';
    };
    const node = this.find(['fieldAccess'], isUnion);
    if (!node) return null;
    const { statement } = this.at.site;
    const isAssigned = statement?.kind === 'assign' && statement.target === node && !statement.operator;
    return {
      about: [node.object],
      text: say`${spelled(node.object)} holds another field than <${node.field.name}>`,
      fix: isAssigned
        ? say`Assigning to a field doesn't make it the active one. Assign the whole union, as <.{ .${node.field.name} = … }>.`
        : say`Use a <switch> on the union, which gives each field only while it is the active one.`,
    };
  }

  caughtError(): ToldCheck | null {
    const node =
      this.find(['catch'], ({ right }) => right.kind === 'unreachable') ??
      partOfKind(this.at.site.statement, ['catch']);
    if (!node) return null;
    return {
      about: [node.left],
      text: say`${spelled(node.left)} fails, and <catch unreachable> says that it can't`,
      fix: say`Handle the error after <catch>, or pass it on with <try>.`,
    };
  }

  sliceBounds(): ToldCheck | null {
    const node = this.find(['slice']);
    const [from, to] = this.check.values.map((value) => say`${value.toString()}`);
    if (!node || !to) return null;
    return {
      about: [node.from, node.to],
      text: say`the bounds of ${spelled(node)} are ${listed([from, to])}`,
      fix: say`The second bound is where the slice ends, not its length. For a length, write <[start..][0..length]>.`,
    };
  }
}

export function tellCheck(past: Past, at: Instant, check: FailedCheck): ToldCheck | null {
  return new CheckTeller(past, at, check)[check.kind]();
}
