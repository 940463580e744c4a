/** The statements that give back what a value owns, by its type. */
import { hiddenItemTypes, isAllocator, isBorrower, isStdType, stdKind } from '../stdlib/known/kinds.ts';
import type { AnyNode } from '../syntax/index.ts';
import { isSinglePointer, isSlice } from '../types/classify.ts';
import type { Type } from '../types/type.ts';
import type { Lines } from './edits.ts';
import type { Code } from './scene.ts';
import { elementOf, fieldsOf, holdsPointers, payloadOf, pointee } from './typing.ts';

export const prefixed = (prefix: string, [first, ...rest]: Lines): Lines => [`${prefix} ${first}`, ...rest];

const MAX_DEPTH = 3;

/** Each method gives alternatives. */
export class Releases {
  constructor(
    private readonly code: Code,
    private readonly place: AnyNode,
    private readonly allocator: string | undefined,
    /** The type of the leaked elements, if known. Other pointers are left alone. */
    private readonly leaked: Type | null,
    /** How the program spells C's `free`, if the leaked block is C's. */
    private readonly cFree: string | null = null,
  ) {}

  private freeing(value: string, type: Type): string | null {
    if (this.cFree) return `${this.cFree}(${value}${isSlice(type) ? '.ptr' : ''});`;
    return this.allocator ? `${this.allocator}.${isSlice(type) ? 'free' : 'destroy'}(${value});` : null;
  }

  private fresh(name: string, depth: number): string {
    const [{ bindings }, { start, end }] = [this.code, this.place];
    const wanted = depth > 1 ? `inner_${name}` : name;
    const isTaken = [start, end].some((at) => bindings.named(wanted, { start: at, end: at }));
    return isTaken ? bindings.fresh(wanted, this.place) : wanted;
  }

  private byMethod(value: string, type: Type): Lines[] {
    if (isStdType(type)) {
      if (isAllocator(type) || isBorrower(type)) return [];
      const hasAllocator = fieldsOf(type).some((field) => isAllocator(field.type));
      return (hasAllocator || !this.allocator ? [''] : [this.allocator, '']).map((args) => [
        `${value}.deinit(${args});`,
      ]);
    }
    return ['deinit', 'destroy', 'free'].flatMap((name) => {
      const count = this.code.typing.methodOf(type, name)?.proto.params.length;
      const args = count === 1 ? '' : count === 2 ? this.allocator : undefined;
      return args === undefined ? [] : [[`${value}.${name}(${args});`]];
    });
  }

  /** What the value itself points at. */
  of(value: string, type: Type, depth = 0): Lines[] {
    if (depth > MAX_DEPTH || !holdsPointers(type)) return [];
    if (type.kind === 'optional') {
      const name = this.fresh('owned', depth);
      return this.of(name, type.child, depth + 1).map((lines) => prefixed(`if (${value}) |${name}|`, lines));
    }
    if (type.kind === 'array') return this.each(value, type.child, depth, `&${value}`);
    if (type.kind !== 'pointer') {
      const methods = this.byMethod(value, type);
      return methods.length > 0 ? methods : this.ofFields(value, type, depth);
    }
    const isLeaked = (this.leaked ?? type.child) === type.child || (!!this.cFree && type.child.kind === 'opaque');
    const freeing = isLeaked && this.freeing(value, type);
    const freed = freeing ? [[freeing]] : [];
    return isSinglePointer(type) && !isStdType(type.child) ? [...this.byMethod(value, type.child), ...freed] : freed;
  }

  /** What is reached through the memory that the value points at. */
  within(value: string, type: Type, depth = 0): Lines[] {
    const held = pointee(type);
    const kind = stdKind(held);
    if (depth > MAX_DEPTH) return [];
    if (kind === 'hash-map' || kind === 'array-hash-map') return this.inMap(value, held, depth);
    const element = elementOf(kind === 'list' ? fieldsOf(held)[0].type : type);
    if (element) return this.each(kind === 'list' ? `${value}.items` : value, element, depth);
    if (type.kind === 'optional') return this.chain(value, type);
    const own = isSinglePointer(type) ? this.byMethod(value, held) : [];
    return [...own, ...this.ofFields(value, held, depth)];
  }

  ofFields(value: string, type: Type, depth = 0): Lines[] {
    if (isStdType(type) || type.kind !== 'struct') return [];
    return fieldsOf(type).flatMap(({ name, type: inner }) => [
      ...(inner.kind === 'optional' ? this.chain(`${value}.${name}`, inner) : []),
      ...this.of(`${value}.${name}`, inner, depth + 1),
    ]);
  }

  private each(items: string, element: Type, depth: number, pointers = items): Lines[] {
    const name = this.fresh('item', depth);
    const isChanged = element.kind === 'struct' && this.byMethod(name, element).length > 0;
    const head = isChanged ? `for (${pointers}) |*${name}|` : `for (${items}) |${name}|`;
    return this.of(name, element, depth + 1).map((lines) => prefixed(head, lines));
  }

  private inMap(map: string, type: Type, depth: number): Lines[] {
    const items = hiddenItemTypes(type);
    return ['key', 'value'].flatMap((role, index) => {
      const [name, iterator] = [this.fresh(role, depth), this.fresh(`${role}_iterator`, depth)];
      if (index >= items.length) return [];
      if (stdKind(type) === 'array-hash-map') return this.each(`${map}.${role}s()`, items[index], depth);
      return this.of(items[index].kind === 'struct' ? name : `${name}.*`, items[index], depth + 1).map((lines) => [
        '{',
        ...this.code.editor.nested([
          `var ${iterator} = ${map}.${role}Iterator();`,
          ...prefixed(`while (${iterator}.next()) |${name}|`, lines),
        ]),
        '}',
      ]);
    });
  }

  /** A list whose nodes lead to the next by their only link, or by the one called `next`. */
  chain(head: string, type: Type): Lines[] {
    const node = pointee(payloadOf(type));
    const links = fieldsOf(node).filter((field) => field.type === type);
    const link = links.length === 1 ? links[0] : links.find(({ name }) => name === 'next');
    const [name, cursor] = [this.fresh('doomed', 0), this.fresh('rest', 0)];
    const freeing = this.freeing(name, payloadOf(type));
    if (!link || !freeing || node !== this.leaked) return [];
    const { editor } = this.code;
    const body = editor.nested([`${cursor} = ${name}.${link.name};`, freeing]);
    return [['{', ...editor.nested([`var ${cursor} = ${head};`, `while (${cursor}) |${name}| {`, ...body, '}']), '}']];
  }
}
