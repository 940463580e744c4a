import type { BinaryOperator, Node, Unary } from '../ast.ts';
import { ParseError } from '../parse-error.ts';
import { isSpace } from '../scanner.ts';
import type { Tag } from '../tokens.ts';
import { parseAsm, parseAsyncOperator } from './unrunnable.ts';
import { parseCapture, parseIf, parseJump, parseLoop } from './control-flow.ts';
import type { Cursor } from './cursor.ts';
import { parseInitializer } from './primaries.ts';
import { parseBlock } from './statements.ts';
import { parseTypeExpr } from './type-expressions.ts';

const LEVELS: Tag[][] = [
  ['or'],
  ['and'],
  ['==', '!=', '<', '>', '<=', '>='],
  ['&', '^', '|', 'orelse', 'catch'],
  ['<<', '<<|', '>>'],
  ['+', '-', '++', '+%', '-%', '+|', '-|'],
  ['||', '*', '/', '%', '**', '*%', '*|'],
];
const PRECEDENCE = new Map(LEVELS.flatMap((tags, level) => tags.map((tag) => [tag, level] as const)));
const COMPARISON = PRECEDENCE.get('==');

export function parseExpr(p: Cursor): Node | null {
  return parseBinary(p, 0);
}

export function expectExpr(p: Cursor): Node {
  return parseBinary(p, 0) ?? p.lacking('expression');
}

/** `'(' Expr ')'` */
export function expectParenthesized(p: Cursor): Node {
  p.expect('(');
  const node = expectExpr(p);
  p.expect(')');
  return node;
}

/** `(keyword '(' Expr ')')?` */
export function parseAttribute(p: Cursor, keyword: 'align' | 'addrspace' | 'linksection' | 'callconv'): Node | null {
  return p.eat(keyword) ? expectParenthesized(p) : null;
}

/** `PrefixExpr (BinaryOp PrefixExpr)*`, for operators that bind at least as tightly as `lowest`. */
function parseBinary(p: Cursor, lowest: number): Node | null {
  const outerPeak = p.beginChain();
  let left = parsePrefix(p);
  let previous = -1;
  while (left) {
    const level = PRECEDENCE.get(p.tag);
    if (level === undefined || level < lowest) break;
    if (level === COMPARISON && previous === level) throw p.error('comparison operators cannot be chained');
    previous = level;
    p.extendChain();
    left = parseOperation(p, left, level);
  }
  p.endChain(outerPeak);
  return left;
}

function parseOperation(p: Cursor, left: Node, level: number): Node {
  const operator = p.tag as BinaryOperator | 'catch' | 'orelse';
  const pos = p.next();
  const capture = operator === 'catch' ? parseCapture(p) : null;
  const right = parseBinary(p, level + 1) ?? p.lacking('expression');
  if (!p.isLenient) checkSpacing(p.text, operator, pos);
  const { start } = left;
  const { end } = right;
  if (operator === 'catch') return { kind: 'catch', start, end, pos, left, capture, right };
  if (operator === 'orelse') return { kind: 'orelse', start, end, pos, left, right };
  return { kind: 'binary', start, end, pos, operator, left, right };
}

function checkSpacing(text: string, operator: string, pos: number): void {
  if (operator === '&' && text[pos + 1] === '&') {
    const advice = "use 'and' for logical AND, or change whitespace to ' & &' for bitwise AND";
    throw new ParseError(`ambiguous use of '&&'; ${advice}`, pos);
  }
  if (isSpace(text.charCodeAt(pos - 1)) !== isSpace(text.charCodeAt(pos + operator.length))) {
    throw new ParseError(`binary operator '${operator}' has whitespace on one side, but not the other`, pos);
  }
}

/** `PrefixOp* PrimaryExpr` */
function parsePrefix(p: Cursor): Node | null {
  p.enter();
  const { tag } = p;
  const isPrefixed = tag === 'try' || tag === '&' || tag === '!' || tag === '-' || tag === '~' || tag === '-%';
  const node = isPrefixed ? parsePrefixed(p, tag) : parsePrimaryExpr(p);
  p.leave();
  return node;
}

export function expectPrefix(p: Cursor): Node {
  return parsePrefix(p) ?? p.lacking('prefix expression');
}

function parsePrefixed(p: Cursor, operator: Unary['operator'] | '&' | 'try'): Node {
  const start = p.next();
  const operand = expectPrefix(p);
  const { end } = operand;
  if (operator === '&') return { kind: 'addressOf', start, end, pos: start, operand };
  if (operator === 'try') return { kind: 'try', start, end, pos: start, operand };
  return { kind: 'unary', start, end, pos: start, operator, operand };
}

/** `keyword operand`, for the keywords that only wrap what follows. */
export function parseWrapped(p: Cursor, kind: 'comptime' | 'nosuspend', parseOperand: (p: Cursor) => Node): Node {
  const start = p.next();
  const operand = parseOperand(p);
  return { kind, start, end: operand.end, pos: start, operand };
}

/** Control flow, a block, or `TypeExpr InitList?`. */
function parsePrimaryExpr(p: Cursor): Node | null {
  switch (p.tag) {
    case 'identifier': {
      const legacy = parseAsyncOperator(p);
      if (legacy) return legacy;
      const labelled = p.atNameAndColon() ? p.peek(2) : null;
      if (labelled === 'for' || labelled === 'while' || labelled === 'inline') return parseLoop(p, 'expression');
      break;
    }
    case 'if':
      return parseIf(p, 'expression');
    case 'return':
    case 'break':
    case 'continue':
      return parseJump(p, p.tag);
    case 'comptime':
    case 'nosuspend':
      return parseWrapped(p, p.tag, expectExpr);
    case 'inline':
    case 'for':
    case 'while':
      return parseLoop(p, 'expression');
    case '{':
      return parseBlock(p);
    case 'asm':
      return parseAsm(p);
    case 'resume':
      return parseAsyncOperator(p);
  }
  const type = parseTypeExpr(p);
  return type && p.at('{') ? parseInitializer(p, type.start, type) : type;
}
