import type { ArithmeticOperator, Block, Defer, Node, VarDecl } from '../ast.ts';
import { ParseError } from '../parse-error.ts';
import { OPERATORS, type Tag } from '../tokens.ts';
import { rejectCStyleContainer } from './containers.ts';
import { parseCapture, parseIf, parseLoop, parseSwitch } from './control-flow.ts';
import type { Cursor } from './cursor.ts';
import { expectExpr, parseAttribute, parseExpr, parseWrapped } from './expressions.ts';
import { expectTypeExpr, parseTypeExpr } from './type-expressions.ts';
import { parseSuspend } from './unrunnable.ts';

const COMPOUND_ASSIGNMENTS = new Map<Tag, ArithmeticOperator>(
  OPERATORS.filter((tag) => /^(?:[-+*/%&|^]|<<|>>).?=$/.test(tag)).map((tag) => [
    tag,
    tag.slice(0, -1) as ArithmeticOperator,
  ]),
);

export function atBlock(p: Cursor): boolean {
  return p.at('{') || (p.atNameAndColon() && p.peek(2) === '{');
}

/** `Label? '{' Statement* '}'` */
export function parseBlock(p: Cursor): Block {
  const { start } = p;
  const label = p.eatNameAndColon();
  const pos = p.next();
  const statements = p.restOfBlock?.() ?? [];
  if (!p.restOfBlock) while (!p.eat('}')) statements.push(parseStatement(p, true));
  return { kind: 'block', start, end: p.previousEnd, pos, label, statements };
}

/** Declarations and `defer` need a block around them, so the statement after `else` can't be one. */
export function parseStatement(p: Cursor, isInBlock: boolean): Node {
  p.enter();
  const statement = parseKeywordStatement(p, isInBlock) ?? parseSimpleStatement(p, isInBlock);
  p.leave();
  return statement;
}

function parseKeywordStatement(p: Cursor, isInBlock: boolean): Node | null {
  switch (p.tag) {
    case 'identifier':
      return p.atNameAndColon() ? parseLabelledStatement(p) : null;
    case 'if':
      return parseIf(p, 'statement');
    case 'inline':
    case 'for':
    case 'while':
      return parseLoop(p, 'statement');
    case 'switch':
      return parseSwitch(p);
    case '{':
      return parseBlock(p);
    case 'defer':
    case 'errdefer':
      return isInBlock ? parseDefer(p) : null;
    case 'comptime':
      return parseComptimeStatement(p, isInBlock);
    case 'nosuspend':
      return parseWrapped(p, 'nosuspend', expectBlockOrStatement);
    case 'suspend':
      return parseSuspend(p);
    default:
      rejectCStyleContainer(p);
      return null;
  }
}

function parseLabelledStatement(p: Cursor): Node {
  const labelled = p.peek(2);
  if (labelled === '{') return parseBlock(p);
  if (labelled === 'switch') return parseSwitch(p);
  if (labelled === 'for' || labelled === 'while' || labelled === 'inline') return parseLoop(p, 'statement');
  const name = p.next();
  p.next();
  const notLabelable = p.expected("'while', 'for', 'inline', or '{'");
  const looksLikeDeclaration = parseTypeExpr(p) && ['=', 'align', 'addrspace', 'linksection'].includes(p.tag);
  throw looksLikeDeclaration
    ? new ParseError("expected 'var' or 'const' before variable declaration", name)
    : notLabelable;
}

/** `'defer' BlockExprStatement | 'errdefer' Capture? BlockExprStatement` */
function parseDefer(p: Cursor): Defer {
  const onErrorOnly = p.at('errdefer');
  const start = p.next();
  const capture = onErrorOnly ? parseCapture(p) : null;
  const body = expectBlockOrStatement(p);
  return { kind: 'defer', start, end: body.end, pos: start, onErrorOnly, capture, body };
}

/** `'comptime' (Block | SimpleStatement)` */
function parseComptimeStatement(p: Cursor, isInBlock: boolean): Node {
  const start = p.next();
  const operand = atBlock(p) ? parseBlock(p) : parseSimpleStatement(p, isInBlock);
  if (operand.kind !== 'varDecl' && operand.kind !== 'destructure') {
    return { kind: 'comptime', start, end: operand.end, pos: start, operand };
  }
  operand.start = start;
  operand.isComptime = true;
  return operand;
}

/** `Block | AssignExpr ';'` */
export function expectBlockOrStatement(p: Cursor): Node {
  if (atBlock(p)) return parseBlock(p);
  const node = parseAssignExpr(p);
  if (!node) throw p.expected('block or expression');
  return endStatement(p, node);
}

function endStatement(p: Cursor, statement: Node): Node {
  p.endWithSemicolon('statement');
  return statement;
}

/** `(VarDeclProto | Expr) (',' (VarDeclProto | Expr))* '=' Expr ';' | AssignExpr ';'` */
function parseSimpleStatement(p: Cursor, isInBlock: boolean): Node {
  if (!isInBlock) return endStatement(p, expectAssignExpr(p));
  const first = parseTarget(p);
  if (!first) throw p.error(p.found('statement'));
  if (!p.at(',') && first.kind !== 'varDecl') return endStatement(p, finishSingleAssign(p, first));
  const targets = [first];
  while (p.eat(',')) {
    const target = parseTarget(p);
    if (!target) throw p.error(p.found('expression or var decl'));
    targets.push(target);
  }
  rejectDoubleEquals(p);
  if (targets.length > 1 || first.kind !== 'varDecl') return endStatement(p, finishDestructure(p, targets));
  p.expect('=');
  first.init = expectExpr(p);
  first.end = p.previousEnd;
  return endStatement(p, first);
}

export function rejectDoubleEquals(p: Cursor): void {
  if (p.at('==')) throw p.error("variable initialized with '==' instead of '='");
}

function parseTarget(p: Cursor): Node | null {
  return p.at('const') || p.at('var') ? parseVarDeclProto(p) : parseExpr(p);
}

/** `('const' | 'var') IDENTIFIER (':' TypeExpr)? Attribute*` */
export function parseVarDeclProto(p: Cursor): VarDecl {
  const isConst = p.at('const');
  const start = p.next();
  const name = p.expectName();
  const type = p.eat(':') ? expectTypeExpr(p) : null;
  const align = parseAttribute(p, 'align');
  const addressSpace = parseAttribute(p, 'addrspace');
  const section = parseAttribute(p, 'linksection');
  return {
    kind: 'varDecl',
    start,
    end: p.previousEnd,
    pos: start,
    isPublic: false,
    linkage: null,
    library: null,
    name,
    isConst,
    isComptime: false,
    isThreadLocal: false,
    type,
    align,
    addressSpace,
    section,
    init: null,
  };
}

/** `Expr (AssignOp Expr | (',' Expr)+ '=' Expr)?` */
export function parseAssignExpr(p: Cursor): Node | null {
  const first = parseExpr(p);
  if (!first) return null;
  if (!p.at(',')) return finishSingleAssign(p, first);
  const targets = [first];
  while (p.eat(',')) targets.push(expectExpr(p));
  return finishDestructure(p, targets);
}

export function expectAssignExpr(p: Cursor): Node {
  return parseAssignExpr(p) ?? p.lacking('expression or assignment');
}

/** `(AssignOp Expr)?` after `target`. */
export function finishSingleAssign(p: Cursor, target: Node): Node {
  const operator = p.at('=') ? null : COMPOUND_ASSIGNMENTS.get(p.tag);
  if (operator === undefined) return target;
  const pos = p.next();
  const value = expectExpr(p);
  return { kind: 'assign', start: target.start, end: value.end, pos, operator, target, value };
}

function finishDestructure(p: Cursor, targets: Node[]): Node {
  const pos = p.expect('=');
  const value = expectExpr(p);
  return { kind: 'destructure', start: targets[0].start, end: value.end, pos, isComptime: false, targets, value };
}
