import type { FnProto, Node, Param, PointerType } from '../ast.ts';
import { ParseError } from '../parse-error.ts';
import type { Tag } from '../tokens.ts';
import type { Cursor } from './cursor.ts';
import { expectExpr, expectParenthesized, parseAttribute, parseExpr } from './expressions.ts';
import { parseSuffixExpr } from './primaries.ts';

const POINTER_QUALIFIERS: ReadonlySet<Tag> = new Set(['const', 'volatile', 'allowzero', 'align', 'addrspace']);

/** `PrefixTypeOp* SuffixExpr ('!' TypeExpr)?` */
export function parseTypeExpr(p: Cursor): Node | null {
  p.enter();
  const node = parsePrefixedType(p) ?? parseErrorUnion(p);
  p.leave();
  return node;
}

export function expectTypeExpr(p: Cursor): Node {
  return parseTypeExpr(p) ?? p.lacking('type expression');
}

function parseErrorUnion(p: Cursor): Node | null {
  const errorSet = parseSuffixExpr(p);
  if (!errorSet || !p.at('!')) return errorSet;
  const pos = p.next();
  const payload = expectTypeExpr(p);
  return { kind: 'errorUnionType', start: errorSet.start, end: payload.end, pos, errorSet, payload };
}

function parsePrefixedType(p: Cursor): Node | null {
  const { start } = p;
  switch (p.tag) {
    case '?': {
      p.next();
      const operand = expectTypeExpr(p);
      return { kind: 'optionalType', start, end: operand.end, pos: start, operand };
    }
    case '*':
    case '**':
      // The second star of `**T` is read again as a token of its own.
      p.seek(start + 1);
      return finishPointer(p, start, 'one', null);
    case '[':
      p.next();
      return p.eat('*') ? parseManyPointer(p, start) : parseSliceOrArray(p, start);
    default:
      return null;
  }
}

/** `'[*' ('c' | ':' Expr)? ']' …` */
function parseManyPointer(p: Cursor, start: number): PointerType {
  const isC = p.word === 'c' && p.eat('identifier');
  const sentinel = !isC && p.eat(':') ? expectExpr(p) : null;
  p.expect(']');
  return finishPointer(p, start, isC ? 'c' : 'many', sentinel);
}

/** `'[' Expr? (':' Expr)? ']' …` */
function parseSliceOrArray(p: Cursor, start: number): Node {
  const length = p.at(']') ? null : parseExpr(p);
  const sentinel = p.eat(':') ? expectExpr(p) : null;
  p.expect(']');
  if (!length) return finishPointer(p, start, 'slice', sentinel);
  if (POINTER_QUALIFIERS.has(p.tag)) throw p.error(`pointer modifier '${p.tag}' not allowed on array child type`);
  const child = expectTypeExpr(p);
  return { kind: 'arrayType', start, end: child.end, pos: start, length, sentinel, child };
}

/** `Qualifier* TypeExpr` */
function finishPointer(p: Cursor, start: number, size: PointerType['size'], sentinel: Node | null): PointerType {
  const seen: Tag[] = [];
  let align: Node | null = null;
  let bitRange: PointerType['bitRange'] = null;
  let addressSpace: Node | null = null;
  while (POINTER_QUALIFIERS.has(p.tag)) {
    const { tag } = p;
    if (seen.includes(tag)) throw p.error(`extra ${tag} qualifier`);
    seen.push(tag);
    p.next();
    if (tag === 'addrspace') addressSpace = expectParenthesized(p);
    if (tag !== 'align') continue;
    p.expect('(');
    align = expectExpr(p);
    if (p.eat(':')) {
      const bitOffset = expectExpr(p);
      p.expect(':');
      bitRange = { bitOffset, hostSize: expectExpr(p) };
    }
    p.expect(')');
  }
  const child = expectTypeExpr(p);
  if (bitRange && size !== 'one') {
    throw new ParseError('bit range only allowed on single item pointers', bitRange.bitOffset.pos);
  }
  return {
    kind: 'pointerType',
    start,
    end: child.end,
    pos: start,
    size,
    isConst: seen.includes('const'),
    isVolatile: seen.includes('volatile'),
    isAllowZero: seen.includes('allowzero'),
    sentinel,
    align,
    bitRange,
    addressSpace,
    child,
  };
}

/** `'fn' IDENTIFIER? '(' Params ')' Attribute* '!'? TypeExpr` */
export function parseFnProto(p: Cursor): FnProto {
  const start = p.next();
  const name = p.at('identifier') ? p.expectName() : null;
  const params: Param[] = [];
  let isVariadic = false;
  p.expect('(');
  while (!p.eat(')')) {
    if (isVariadic) throw p.error('function prototype has parameter after varargs');
    p.eatDocComments();
    if (p.eat('...')) isVariadic = true;
    else params.push(parseParam(p));
    p.endItem(')', 'parameter');
  }
  const align = parseAttribute(p, 'align');
  const addressSpace = parseAttribute(p, 'addrspace');
  const section = parseAttribute(p, 'linksection');
  const callingConvention = parseAttribute(p, 'callconv');
  const infersErrors = p.eat('!');
  const returnType = parseTypeExpr(p) ?? p.lacking('return type expression');
  return {
    kind: 'fnProto',
    start,
    end: returnType.end,
    pos: start,
    name,
    params,
    isVariadic,
    align,
    addressSpace,
    section,
    callingConvention,
    infersErrors,
    returnType,
  };
}

/** `('comptime' | 'noalias')? (IDENTIFIER ':')? ('anytype' | TypeExpr)` */
function parseParam(p: Cursor): Param {
  const { start } = p;
  const isComptime = p.eat('comptime');
  const isNoAlias = !isComptime && p.eat('noalias');
  const pos = p.start;
  const name = p.eatNameAndColon();
  const type = p.eat('anytype') ? null : expectTypeExpr(p);
  return { start, end: p.previousEnd, pos, name, isComptime, isNoAlias, type };
}
