import type {
  ContainerDecl,
  ContainerField,
  Declaration,
  FnDecl,
  Linkage,
  Name,
  Node,
  TestDecl,
  VarDecl,
} from '../ast.ts';
import { ParseError } from '../parse-error.ts';
import { endOfBraces } from '../scanner.ts';
import { decodeString } from '../string-literal.ts';
import type { Tag } from '../tokens.ts';
import type { Cursor } from './cursor.ts';
import { expectExpr, expectParenthesized, parseAttribute } from './expressions.ts';
import { withBody } from './lazy-body.ts';
import { LazyContainer } from './lazy-container.ts';
import { skipDeclaration } from './lazy-declaration.ts';
import { parseBlock, parseVarDeclProto, rejectDoubleEquals } from './statements.ts';
import { expectTypeExpr, parseFnProto } from './type-expressions.ts';

type ContainerKeyword = ContainerDecl['keyword'];

function isContainerKeyword(tag: Tag): tag is ContainerKeyword {
  return tag === 'struct' || tag === 'enum' || tag === 'union' || tag === 'opaque';
}

export function emptyContainer(keyword: ContainerKeyword, start: number, end: number): ContainerDecl {
  return {
    kind: 'containerDecl',
    start,
    end,
    pos: start,
    keyword,
    layout: 'auto',
    hasAutoTag: false,
    argument: null,
    fields: [],
    decls: [],
  };
}

/** `Members EOF` */
export function parseRoot(p: Cursor): ContainerDecl {
  const root = emptyContainer('struct', 0, p.text.length);
  parseMembers(p, root);
  p.expectEnd();
  return root;
}

/** `('extern' | 'packed')? keyword ('(' argument ')')? '{' Members '}'` */
export function parseContainer(p: Cursor): ContainerDecl {
  const { start } = p;
  const layout = p.eat('extern') ? 'extern' : p.eat('packed') ? 'packed' : 'auto';
  const keyword = p.tag;
  if (!isContainerKeyword(keyword)) throw p.expected('a struct, enum or union');
  const container = emptyContainer(keyword, start, start);
  container.layout = layout;
  container.pos = p.next();
  if (keyword !== 'opaque' && p.eat('(')) {
    container.hasAutoTag = keyword === 'union' && p.eat('enum');
    if (!container.hasAutoTag) container.argument = expectExpr(p);
    else if (p.at('(')) container.argument = expectParenthesized(p);
    p.expect(')');
  }
  const end = p.lazyBodies && p.at('{') ? endOfBraces(p.text, p.start) : -1;
  if (end < 0) return finishContainer(p, container);
  const lazy = new LazyContainer(container, p.text, p.start, end);
  p.seek(end);
  return lazy;
}

/** `'{' Members '}'` */
export function finishContainer(p: Cursor, container: ContainerDecl): ContainerDecl {
  p.expect('{');
  if (p.members) p.members(container);
  else parseMembers(p, container);
  container.end = p.expect('}') + 1;
  return container;
}

/** `Declaration* (Field ',')* (Field | Declaration*)` */
function parseMembers(p: Cursor, { keyword, fields, decls }: ContainerDecl): void {
  let afterFields: Declaration | null = null;
  while (p.eat('containerDocComment'));
  for (;;) {
    const docComment = p.eatDocComments();
    if (docComment >= 0) checkDocumented(p, docComment);
    if (p.at('}') || p.at('eof')) return;
    const declaration = (p.lazyBodies && skipDeclaration(p)) || parseDeclaration(p);
    if (declaration) {
      decls.push(declaration);
      if (fields.length > 0) afterFields ??= declaration;
      continue;
    }
    const startsWithName = p.at('identifier');
    const field = parseField(p, keyword);
    if (afterFields) {
      throw new ParseError('declarations are not allowed between container fields', afterFields.pos, [
        { message: 'field before declarations here', pos: fields[fields.length - 1].start },
        { message: 'field after declarations here', pos: field.start },
      ]);
    }
    fields.push(field);
    if (p.eat(',') || p.at('}') || p.at('eof')) continue;
    const hint = { message: "use 'var' or 'const' to declare variable", pos: field.start };
    throw p.missing("expected ',' after field", startsWithName && p.at(';') ? [hint] : []);
  }
}

function checkDocumented(p: Cursor, comment: number): void {
  if (p.at('}') || p.at('eof')) throw new ParseError('unattached documentation comment', comment);
  const subject = p.at('test') ? 'tests' : p.at('comptime') && p.peek() === '{' ? 'comptime blocks' : null;
  if (subject) throw new ParseError(`documentation comments cannot be attached to ${subject}`, comment);
}

export function rejectCStyleContainer(p: Cursor): void {
  const keyword = p.tag;
  if (!isContainerKeyword(keyword) || keyword === 'opaque' || p.peek() !== 'identifier') return;
  p.next();
  const hint = { message: `to declare a container do 'const ${p.word} = ${keyword}'`, pos: p.start };
  throw new ParseError(`'${keyword} ${p.word}' is invalid`, p.start, [hint]);
}

/** `'comptime'? (IDENTIFIER ':')? TypeExpr Align? ('=' Expr)?` */
export function parseField(p: Cursor, keyword: ContainerKeyword): ContainerField {
  rejectCStyleContainer(p);
  const { start } = p;
  const isComptime = p.eat('comptime');
  const pos = p.start;
  let name = p.eatNameAndColon();
  let type: Node | null = expectTypeExpr(p);
  if (!name && type.kind === 'identifier' && (keyword === 'enum' || keyword === 'union')) {
    name = { name: type.name, pos };
    type = null;
  }
  const align = parseAttribute(p, 'align');
  const value = p.eat('=') ? expectExpr(p) : null;
  return { kind: 'containerField', start, end: p.previousEnd, pos, name, isComptime, type, align, value };
}

/** Null if what stands here can only be a field. */
export function parseDeclaration(p: Cursor): Declaration | null {
  switch (p.tag) {
    case 'pub':
    case 'const':
    case 'var':
    case 'fn':
    case 'threadlocal':
    case 'export':
    case 'noinline':
      return parseNamedDeclaration(p);
    case 'extern':
      return isContainerKeyword(p.peek()) ? null : parseNamedDeclaration(p);
    case 'inline':
      return p.peek() === 'for' || p.peek() === 'while' ? null : parseNamedDeclaration(p);
    case 'test':
      return parseTest(p);
    case 'comptime': {
      if (p.peek() !== '{') return null;
      const start = p.next();
      const body = parseBlock(p);
      return { kind: 'comptimeDecl', start, end: body.end, pos: start, body };
    }
    default:
      return atUsingNamespace(p) ? parseNamedDeclaration(p) : null;
  }
}

/** Since 0.15 the word may also name a field. */
function atUsingNamespace(p: Cursor): boolean {
  return p.at('identifier') && p.word === 'usingnamespace' && ![':', ',', '=', '}'].includes(p.peek());
}

function parseStringAsName(p: Cursor): Name {
  return { name: p.decoded(decodeString, ''), pos: p.next() };
}

/** `'test' (STRING | IDENTIFIER)? Block` */
function parseTest(p: Cursor): TestDecl {
  const start = p.next();
  const namesDecl = p.at('identifier');
  const name = namesDecl ? p.expectName() : p.at('string') ? parseStringAsName(p) : null;
  if (!p.at('{')) throw p.expected('block');
  return withBody(p, { kind: 'testDecl' as const, start, end: start, pos: start, name, namesDecl });
}

/** `'pub'? (('export' | 'extern' STRING? | 'inline' | 'noinline')? (Fn | Variable) | 'usingnamespace' Expr ';')` */
function parseNamedDeclaration(p: Cursor): Declaration {
  const { start } = p;
  const isPublic = p.eat('pub');
  const pos = p.start;
  if (atUsingNamespace(p)) {
    p.next();
    const operand = expectExpr(p);
    return endDeclaration(p, { kind: 'usingNamespace', start, end: operand.end, pos, isPublic, operand });
  }
  const modifier = p.tag;
  const linkage = modifier === 'export' || modifier === 'extern' ? modifier : null;
  const inlining = modifier === 'inline' || modifier === 'noinline' ? modifier : null;
  if (linkage ?? inlining) p.next();
  const library = linkage === 'extern' && p.at('string') ? parseStringAsName(p).name : null;
  if (p.at('fn')) return parseFunction(p, start, pos, { isPublic, linkage, library }, inlining);
  if (inlining) throw p.expected('function');
  return parseGlobal(p, start, { isPublic, linkage, library });
}

/** `FnProto (';' | Block)` */
function parseFunction(
  p: Cursor,
  start: number,
  modifierPos: number,
  { isPublic, linkage, library }: Linkage,
  inlining: FnDecl['inlining'],
): FnDecl {
  const proto = parseFnProto(p);
  const { name, pos, end } = proto;
  if (!p.at(';') && !p.at('{') && !p.assume(';')) throw p.missing("expected ';' or block after function prototype");
  if (p.at('{') && linkage === 'extern') throw new ParseError('extern functions have no body', modifierPos);
  if (!name) throw new ParseError('missing function name', pos);
  const head = { kind: 'fnDecl' as const, start, end, pos, isPublic, linkage, library, name, inlining, proto };
  return p.eat(';') ? { ...head, body: null } : withBody(p, head);
}

/** `'threadlocal'? VarDeclProto ('=' Expr)? ';'` */
function parseGlobal(p: Cursor, start: number, { isPublic, linkage, library }: Linkage): VarDecl {
  const isThreadLocal = p.eat('threadlocal');
  if (!p.at('const') && !p.at('var')) {
    if (isThreadLocal) throw p.expected('variable declaration');
    if (linkage) throw p.expected('variable declaration or function');
    throw p.missing('expected function or variable declaration after pub');
  }
  const variable = parseVarDeclProto(p);
  rejectDoubleEquals(p);
  if (p.eat('=')) variable.init = expectExpr(p);
  variable.start = start;
  variable.end = p.previousEnd;
  variable.isPublic = isPublic;
  variable.linkage = linkage;
  variable.library = library;
  variable.isThreadLocal = isThreadLocal;
  return endDeclaration(p, variable);
}

function endDeclaration<Parsed extends Declaration>(p: Cursor, declaration: Parsed): Parsed {
  p.endWithSemicolon('declaration');
  return declaration;
}
