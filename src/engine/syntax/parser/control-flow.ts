import type { Capture, For, If, Name, Node, Prong, Switch, While } from '../ast.ts';
import { ParseError } from '../parse-error.ts';
import type { Cursor } from './cursor.ts';
import { expectExpr, expectParenthesized, parseExpr } from './expressions.ts';
import {
  atBlock,
  expectAssignExpr,
  finishSingleAssign,
  parseAssignExpr,
  parseBlock,
  parseStatement,
} from './statements.ts';
import { expectTypeExpr } from './type-expressions.ts';

/** Where an `if` or a loop stands decides what its branches may be. */
type Context = 'statement' | 'expression' | 'type';

interface Branches {
  body: Node;
  errorCapture: Capture | null;
  otherwise: Node | null;
}

/** `'*'? IDENTIFIER` */
function parseCaptureName(p: Cursor, mayBePointer: boolean): Capture {
  const byPointer = mayBePointer && p.eat('*');
  const { name, pos } = p.expectName();
  return { name, pos, byPointer };
}

/** `('|' '*'? IDENTIFIER '|')?` */
export function parseCapture(p: Cursor, mayBePointer = false): Capture | null {
  if (!p.eat('|')) return null;
  const capture = parseCaptureName(p, mayBePointer);
  p.expect('|');
  return capture;
}

/** `body ('else' Capture? body)?` */
function parseBranches(p: Cursor, context: Context, mayCaptureError: boolean): Branches {
  const parseValue = context === 'type' ? expectTypeExpr : expectExpr;
  let body: Node;
  if (context !== 'statement') body = parseValue(p);
  else if (atBlock(p)) body = parseBlock(p);
  else {
    body = parseAssignExpr(p) ?? p.lacking('block or assignment');
    if (!p.at(';') && !p.at('else') && !p.assume(';')) throw p.missing("expected ';' or 'else' after statement");
    if (p.eat(';')) return { body, errorCapture: null, otherwise: null };
  }
  if (!p.eat('else')) return { body, errorCapture: null, otherwise: null };
  const errorCapture = mayCaptureError ? parseCapture(p) : null;
  return { body, errorCapture, otherwise: context === 'statement' ? parseStatement(p, false) : parseValue(p) };
}

/** `'if' '(' Expr ')' Capture? Branches` */
export function parseIf(p: Cursor, context: Context): If {
  const start = p.next();
  const condition = expectParenthesized(p);
  const capture = parseCapture(p, true);
  const { body, errorCapture, otherwise } = parseBranches(p, context, true);
  const { end } = otherwise ?? body;
  return { kind: 'if', start, end, pos: start, condition, capture, body, errorCapture, otherwise };
}

/** `Label? 'inline'? (For | While)` */
export function parseLoop(p: Cursor, context: Context): For | While {
  const { start } = p;
  const label = p.eatNameAndColon();
  const inline = p.eat('inline');
  if (p.at('for')) return parseFor(p, context, start, label, inline);
  if (p.at('while')) return parseWhile(p, context, start, label, inline);
  throw p.expected("'while' or 'for'");
}

/** `'while' '(' Expr ')' Capture? (':' '(' AssignExpr ')')? Branches` */
function parseWhile(p: Cursor, context: Context, start: number, label: Name | null, inline: boolean): While {
  const pos = p.next();
  const condition = expectParenthesized(p);
  const capture = parseCapture(p, true);
  let continuation: Node | null = null;
  if (p.eat(':')) {
    p.expect('(');
    continuation = expectAssignExpr(p);
    p.expect(')');
  }
  const { body, errorCapture, otherwise } = parseBranches(p, context, true);
  const { end } = otherwise ?? body;
  return {
    kind: 'while',
    start,
    end,
    pos,
    label,
    inline,
    condition,
    capture,
    continuation,
    body,
    errorCapture,
    otherwise,
  };
}

/** `'for' '(' Inputs ')' '|' Captures '|' Branches` */
function parseFor(p: Cursor, context: Context, start: number, label: Name | null, inline: boolean): For {
  const pos = p.next();
  const inputs: Node[] = [];
  p.expect('(');
  do {
    inputs.push(parseForInput(p));
    p.endItem(')', 'for operand');
  } while (!p.eat(')'));
  const captures = parseForCaptures(p, inputs);
  const { body, otherwise } = parseBranches(p, context, false);
  return { kind: 'for', start, end: (otherwise ?? body).end, pos, label, inline, inputs, captures, body, otherwise };
}

/** `Expr ('..' Expr?)?` */
function parseForInput(p: Cursor): Node {
  const from = expectExpr(p);
  if (!p.at('..')) return from;
  const pos = p.next();
  const to = parseExpr(p);
  return { kind: 'forRange', start: from.start, end: p.previousEnd, pos, from, to };
}

function parseForCaptures(p: Cursor, inputs: Node[]): Capture[] {
  if (!p.eat('|')) {
    p.lacking('loop payload');
    return inputs.map(({ end }) => ({ name: '_', pos: end, byPointer: false }));
  }
  const captures: Capture[] = [];
  do {
    captures.push(parseCaptureName(p, true));
    if (!p.at('|') && !p.eat(',') && !p.assume('|')) throw p.missing("expected ',' after for capture");
  } while (!p.eat('|'));
  const hasOldIndex = inputs.length === 1 && inputs[0].kind !== 'forRange' && captures.length === 2;
  if (captures.length > inputs.length && !hasOldIndex) {
    throw new ParseError('extra capture in for loop', captures[inputs.length].pos);
  }
  if (captures.length < inputs.length) {
    throw new ParseError('for input is not captured', inputs[inputs.length - captures.length].pos);
  }
  return captures;
}

/** `Label? 'switch' '(' Expr ')' '{' (Prong ',')* '}'` */
export function parseSwitch(p: Cursor): Switch {
  const { start } = p;
  const label = p.eatNameAndColon();
  p.next();
  const operand = expectParenthesized(p);
  const prongs: Prong[] = [];
  p.expect('{');
  for (let prong = parseProng(p); prong; prong = parseProng(p)) {
    prongs.push(prong);
    p.endItem('}', 'switch prong');
  }
  return { kind: 'switch', start, end: p.expect('}') + 1, pos: start, label, operand, prongs };
}

/** `'inline'? ('else' | Items) '=>' ('|' Capture (',' IDENTIFIER)? '|')? SingleAssignExpr` */
function parseProng(p: Cursor): Prong | null {
  const { start, previousEnd } = p;
  const inline = p.eat('inline');
  const items = p.eat('else') ? [] : parseProngItems(p);
  if (!items) {
    p.seek(previousEnd);
    return null;
  }
  const pos = p.expect('=>');
  let capture: Capture | null = null;
  let tagCapture: Capture | null = null;
  if (p.eat('|')) {
    capture = parseCaptureName(p, true);
    if (p.eat(',')) tagCapture = parseCaptureName(p, false);
    p.expect('|');
  }
  const body = finishSingleAssign(p, parseExpr(p) ?? p.lacking('expression or assignment'));
  return { start, end: body.end, pos, inline, items, capture, tagCapture, body };
}

/** `(Expr ('...' Expr)? ',')+` */
function parseProngItems(p: Cursor): Node[] | null {
  const items: Node[] = [];
  for (let from = parseExpr(p); from; from = p.eat(',') ? parseExpr(p) : null) {
    if (p.at('...')) {
      const pos = p.next();
      const to = expectExpr(p);
      items.push({ kind: 'switchRange', start: from.start, end: to.end, pos, from, to });
    } else items.push(from);
  }
  return items.length > 0 ? items : null;
}

/** `'return' Expr? | ('break' | 'continue') (':' IDENTIFIER)? Expr?` */
export function parseJump(p: Cursor, kind: 'return' | 'break' | 'continue'): Node {
  const start = p.next();
  const label = kind !== 'return' && p.at(':') && p.peek() === 'identifier' && p.eat(':') ? p.expectName() : null;
  const value = parseExpr(p);
  const end = p.previousEnd;
  return kind === 'return' ? { kind, start, end, pos: start, value } : { kind, start, end, pos: start, label, value };
}
