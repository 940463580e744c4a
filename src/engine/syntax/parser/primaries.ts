import type { ErrorSetDecl, FieldInit, Identifier, Name, Node, StringLiteral } from '../ast.ts';
import { decodeNumber } from '../number-literal.ts';
import { decodeCharacter, decodeString, toByteString } from '../string-literal.ts';
import { parseContainer } from './containers.ts';
import { parseIf, parseLoop, parseSwitch } from './control-flow.ts';
import type { Cursor } from './cursor.ts';
import { expectExpr, expectParenthesized, parseExpr, parseWrapped } from './expressions.ts';
import { parseBlock } from './statements.ts';
import { expectTypeExpr, parseFnProto } from './type-expressions.ts';
import { parseAnyFrame } from './unrunnable.ts';

/** `PrimaryTypeExpr (SuffixOp | Arguments)*` */
export function parseSuffixExpr(p: Cursor): Node | null {
  const outerPeak = p.beginChain();
  let node = parsePrimary(p);
  while (node) {
    const longer = parseSuffix(p, node);
    if (!longer) break;
    p.extendChain();
    node = longer;
  }
  p.endChain(outerPeak);
  return node;
}

function parseSuffix(p: Cursor, object: Node): Node | null {
  const { start } = object;
  const pos = p.start;
  switch (p.tag) {
    case '.':
      return parseMember(p, object);
    case '(': {
      p.next();
      const args: Node[] = [];
      while (!p.eat(')')) {
        args.push(expectExpr(p));
        p.endItem(')', 'argument');
      }
      return { kind: 'call', start, end: p.previousEnd, pos, callee: object, args };
    }
    case '[':
      return parseSubscript(p, object);
    case '.*':
      if (p.text[p.end] === '*') throw p.error("'.*' cannot be followed by '*'; are you missing a space?");
      p.next();
      return { kind: 'deref', start, end: p.previousEnd, pos, operand: object };
    default:
      return null;
  }
}

/** `'.' (IDENTIFIER | '?')` */
function parseMember(p: Cursor, object: Node): Node | null {
  const { start } = object;
  const { previousEnd } = p;
  const pos = p.next();
  if (p.at('identifier') || (p.isLenient && !p.at('?') && !p.at('{'))) {
    const field = p.expectName();
    return { kind: 'fieldAccess', start, end: p.previousEnd, pos, object, field };
  }
  if (p.eat('?')) return { kind: 'unwrap', start, end: p.previousEnd, pos, operand: object };
  if (!p.at('{')) throw p.expected('pointer dereference, optional unwrap, or field access');
  // `.{` starts the next expression, so a comma is missing: the caller says so.
  p.seek(previousEnd);
  return null;
}

/** `'[' Expr ('..' Expr? (':' Expr)?)? ']'` */
function parseSubscript(p: Cursor, object: Node): Node {
  const { start } = object;
  const pos = p.next();
  const from = expectExpr(p);
  if (!p.eat('..')) return { kind: 'index', start, end: p.expect(']') + 1, pos, object, index: from };
  const to = parseExpr(p);
  const sentinel = p.eat(':') ? expectExpr(p) : null;
  return { kind: 'slice', start, end: p.expect(']') + 1, pos, object, from, to, sentinel };
}

function parsePrimary(p: Cursor): Node | null {
  const { start, end } = p;
  switch (p.tag) {
    case 'identifier':
      return (p.atNameAndColon() ? parseLabelled(p) : null) ?? parseIdentifier(p);
    case 'number': {
      const value = p.decoded(decodeNumber, 0n);
      p.next();
      if (typeof value === 'string') return { kind: 'floatLiteral', start, end, pos: start, text: value };
      return { kind: 'intLiteral', start, end, pos: start, value };
    }
    case '.':
      return parseDotLiteral(p);
    case 'builtin':
      return parseBuiltinCall(p);
    case 'string':
      return { kind: 'stringLiteral', start, end, bytes: p.decoded(decodeString, ''), pos: p.next() };
    case 'character':
      return {
        kind: 'intLiteral',
        start,
        end,
        value: BigInt(p.decoded(decodeCharacter, 0)),
        pos: p.next(),
        isCharacter: true,
      };
    case '(': {
      const operand = expectParenthesized(p);
      return { kind: 'grouped', start, end: p.previousEnd, pos: start, operand };
    }
    case 'switch':
      return parseSwitch(p);
    case 'error':
      return parseError(p);
    case 'unreachable':
      return { kind: 'unreachable', start, end, pos: p.next() };
    case 'struct':
    case 'enum':
    case 'union':
    case 'opaque':
    case 'extern':
    case 'packed':
      return parseContainer(p);
    case 'stringLine':
      return parseMultilineString(p);
    case 'fn':
      return parseFnProto(p);
    case 'if':
      return parseIf(p, 'type');
    case 'inline':
    case 'for':
    case 'while':
      return parseLoop(p, 'type');
    case 'comptime':
      return parseWrapped(p, 'comptime', expectTypeExpr);
    case 'anyframe':
      return parseAnyFrame(p);
    default:
      return null;
  }
}

/** Null when the colon belongs to something else, as in `[n:0]u8`. */
function parseLabelled(p: Cursor): Node | null {
  const labelled = p.peek(2);
  if (labelled === '{') return parseBlock(p);
  if (labelled === 'switch') return parseSwitch(p);
  return labelled === 'for' || labelled === 'while' || labelled === 'inline' ? parseLoop(p, 'type') : null;
}

export function parseIdentifier(p: Cursor): Identifier {
  const { name, pos } = p.expectName();
  return { kind: 'identifier', start: pos, end: p.previousEnd, pos, name, quoted: p.text[pos] === '@' };
}

function parseMultilineString(p: Cursor): StringLiteral {
  const { start } = p;
  const lines: string[] = [];
  for (; p.at('stringLine'); p.next()) lines.push(p.spelling().slice(2));
  return { kind: 'stringLiteral', start, end: p.previousEnd, pos: start, bytes: toByteString(lines.join('\n')) };
}

/** `BUILTIN '(' Arguments ')'` */
function parseBuiltinCall(p: Cursor): Node {
  const name = p.spelling().slice(1);
  const start = p.next();
  if (!p.at('(') && !p.assume('(')) throw p.expected('parameter list');
  p.next();
  const args: Node[] = [];
  while (!p.eat(')')) {
    args.push(expectExpr(p));
    if (!p.at(')') && !p.eat(',') && !p.assume(')')) throw p.missing("expected ',' after argument");
  }
  return { kind: 'builtinCall', start, end: p.previousEnd, pos: start, name, args };
}

/** `'.' (IDENTIFIER | InitList)` */
function parseDotLiteral(p: Cursor): Node | null {
  const { previousEnd } = p;
  const start = p.next();
  if (p.at('{')) return parseInitializer(p, start, null);
  if (p.at('identifier')) {
    const { name, pos } = p.expectName();
    return { kind: 'enumLiteral', start, end: p.previousEnd, pos, name };
  }
  p.seek(previousEnd);
  return null;
}

function atFieldInit(p: Cursor): boolean {
  return p.at('.') && p.peek() === 'identifier' && p.peek(2) === '=';
}

/** `'{' ('.' IDENTIFIER '=' Expr ',')* '}' | '{' (Expr ',')+ '}'` */
export function parseInitializer(p: Cursor, start: number, type: Node | null): Node {
  const pos = p.next();
  if (p.at('}') || atFieldInit(p)) {
    const fields: FieldInit[] = [];
    while (!p.eat('}')) {
      fields.push(parseFieldInit(p));
      p.endItem('}', 'initializer');
    }
    return { kind: 'structInit', start, end: p.previousEnd, pos, type, fields };
  }
  const elements: Node[] = [];
  while (!p.eat('}')) {
    elements.push(expectExpr(p));
    p.endItem('}', 'initializer');
  }
  return { kind: 'arrayInit', start, end: p.previousEnd, pos, type, elements };
}

function parseFieldInit(p: Cursor): FieldInit {
  const { previousEnd } = p;
  const field = p.eat('.') && p.at('identifier') ? p.expectName() : null;
  if (field && (p.at('=') || p.assume('=')) && p.eat('='))
    return { name: field.name, pos: field.pos, value: expectExpr(p) };
  p.seek(previousEnd);
  throw p.error('expected field initializer');
}

/** `'error' ('.' IDENTIFIER | '{' (IDENTIFIER ',')* '}')` */
function parseError(p: Cursor): Node {
  const start = p.next();
  if (p.eat('{')) return finishErrorSet(p, start);
  p.expect('.');
  const { name } = p.expectName();
  return { kind: 'errorLiteral', start, end: p.previousEnd, pos: start, name };
}

function finishErrorSet(p: Cursor, start: number): ErrorSetDecl {
  const names: Name[] = [];
  while (!p.eat('}')) {
    p.eatDocComments();
    names.push(p.expectName());
    p.endItem('}', 'field');
  }
  return { kind: 'errorSetDecl', start, end: p.previousEnd, pos: start, names };
}
