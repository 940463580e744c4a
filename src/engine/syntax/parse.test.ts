import { describe, expect, it } from 'vitest';
import {
  forEachChild,
  highlightLine,
  SyntaxLimit,
  parse,
  ParseError,
  referencedNames,
  refersTo,
  SourceFile,
} from './index.ts';

const parseText = (text, options?) => parse(new SourceFile('t.zig', text), options);
const expression = (text) => parseText(`const x = ${text};`).decls[0].init;
const statement = (text) => parseText(`fn f() void { ${text} }`).decls[0].body.statements[0];

/** The tree as nested brackets. */
function shape(node) {
  if (node.kind === 'identifier') return node.name;
  const parts = [node.operator ?? node.kind];
  forEachChild(node, (child) => parts.push(shape(child)));
  return `(${parts.join(' ')})`;
}

/** `^` marks where the error must point. */
function expectError(marked, message) {
  const error = { message: expect.stringContaining(message), pos: marked.indexOf('^') };
  expect(() => parseText(marked.replace('^', ''))).toThrow(expect.objectContaining(error));
}

describe('expressions', () => {
  it.each([
    ['a + b * c - d', '(- (+ a (* b c)) d)'],
    ['a or b and c == d', '(or a (and b (== c d)))'],
    ['a orelse b catch c << d', '(catch (orelse a b) (<< c d))'],
    ['try -a.b.*', '(try (- (deref (fieldAccess a))))'],
    ['a[b..c :d].?', '(unwrap (slice a b c d))'],
    ['?**const E!T', '(optionalType (pointerType (pointerType (errorUnionType E T))))'],
    ['[n:s]T{ a, b }', '(arrayInit (arrayType n s T) a b)'],
    ['if (a) b else c + d', '(if a b (+ c d))'],
    ['l: for (a, b..) |p, q| c else d', '(for a (forRange b) c d)'],
    ['switch (a) { b...c, d => e, else => f = g }', '(switch a (switchRange b c) d e (assign f g))'],
    ['async f(a)', '(unrunnable (call f a))'],
    ['io.async(await)', '(call (fieldAccess io) await)'],
  ])('reads %s', (text, expected) => expect(shape(expression(text))).toBe(expected));

  it.each([
    ['0xff_ff', { value: 65535n }],
    ['0b101', { value: 5n }],
    ['340282366920938463463374607431768211456', { value: 1n << 128n }],
    ["'😀'", { value: 0x1f600n }],
    [String.raw`'\xff'`, { value: 255n }],
    ['1_0.5e-3', { kind: 'floatLiteral', text: '10.5e-3' }],
    ['0x1p+4', { kind: 'floatLiteral', text: '0x1p+4' }],
    [String.raw`"é\u{e9}\xe9\n"`, { bytes: '\xc3\xa9\xc3\xa9\xe9\n' }],
    ['\\\\a\\n\r\n  \\\\b\r\n', { bytes: 'a\\n\nb' }],
    ['@"é x"', { name: '\xc3\xa9 x', quoted: true }],
    ['**const T', { isConst: false, child: { isConst: true } }],
    ['union(enum(u8)) { a, b: u8 }', { hasAutoTag: true, fields: [{ name: { name: 'a' }, type: null }, {}] }],
    ['struct { T }', { fields: [{ name: null, type: { name: 'T' } }] }],
  ])('decodes %s', (text, expected) => expect(expression(text)).toMatchObject(expected));

  it('puts the caret where the compiler does', () => {
    const caret = (text) => text[expression(text).pos - 'const x = '.length];
    expect(['a + b', 'f(a)', 'a.b', 'a[b]', 'T{}', '.z', 'l: {}'].map(caret).join('')).toBe('+(.[{z{');
  });
});

describe('statements and declarations', () => {
  it.each([
    ['comptime var a = 1;', { kind: 'varDecl', isComptime: true, isConst: false }],
    ['comptime f();', { kind: 'comptime', operand: { kind: 'call' } }],
    ['a, const b = c;', { kind: 'destructure', targets: [{ name: 'a' }, { kind: 'varDecl', init: null }] }],
    ['a <<|= b;', { kind: 'assign', operator: '<<|' }],
    ['errdefer |e| f(e);', { onErrorOnly: true, capture: { name: 'e' } }],
    ['for (a) |*x, i| {}', { captures: [{ byPointer: true }, { name: 'i' }] }],
    ['suspend {}', { kind: 'unrunnable', feature: 'async' }],
    ['asm volatile ("" : : : "memory", "cc");', { kind: 'unrunnable', feature: 'inline assembly' }],
  ])('reads %s', (text, expected) => expect(statement(text)).toMatchObject(expected));

  it('tells usingnamespace from a field of that name', () => {
    const root = parseText('usingnamespace: u8, pub usingnamespace a;');
    expect(root).toMatchObject({ fields: [{}], decls: [{ kind: 'usingNamespace', isPublic: true }] });
  });
});

describe('errors', () => {
  it.each([
    ['fn f() void {\n  g()^\n  h();\n}', "expected ';' after statement"],
    ['const a = 1 ^const b = 2;', "expected ';' after declaration"],
    ['const a = f(1 ^2);', "expected ',' after argument"],
    ['const a = f(1^];', "expected ')', found ']'"],
    ['const a = b ^&& c;', "ambiguous use of '&&'"],
    ['const a = b ^+c;', 'has whitespace on one side'],
    ['const a = b < c ^< d;', 'cannot be chained'],
    ['const a = "b^\n;', "string literal contains invalid byte: '\\n'"],
    ['const a = "\\^q";', "invalid escape character: 'q'"],
    ["const a = 'a^b';", 'expected single quote'],
    ['const a = ^012;', 'has leading zero'],
    ['const a = 0b1^2;', "invalid digit '2' for binary base"],
    ['struct ^S {};', "'struct S' is invalid"],
    ['a: u8, ^const b = 1; c: u8,', 'not allowed between container fields'],
    ['fn f() void { ^a: u8 = 1; }', "expected 'var' or 'const'"],
    ['fn f() void { for (a, b) |x, y, ^z| {} }', 'extra capture in for loop'],
    ['^/// lost', 'unattached documentation comment'],
  ])('%s', expectError);

  it.each(['(', '{', '[', '.{', '&', '?', 'f(', 'struct { a: ', 'if (a) b else ', 'a + ', 'a.'])(
    'stops at a limit on a long run of %s',
    (piece) => expect(() => expression(piece.repeat(100_000))).toThrow(SyntaxLimit),
  );

  it('counts chains that are nested in one another', () => {
    expect(() => expression('('.repeat(100) + 'a' + `${' + a'.repeat(500)})`.repeat(100))).toThrow(SyntaxLimit);
  });

  it('allows any nesting that people write', () => {
    expect(expression('('.repeat(200) + 'a' + ')'.repeat(200)).kind).toBe('grouped');
    expect(expression('a' + ' ++ a'.repeat(1000)).kind).toBe('binary');
  });
});

describe('lazy bodies', () => {
  it('skips braces in literals and comments', () => {
    const text = `fn f() void { _ = "}\\""; _ = '}'; // }\n _ = \\\\}\n; } const after = 1;`;
    const [f, after] = parseText(text, { lazyBodies: true }).decls;
    expect(after.name.name).toBe('after');
    expect(f.body).toEqual(parseText(text).decls[0].body);
    expect(f.body).toBe(f.body);
  });

  it('parses nothing until asked', () => {
    const [f, S] = parseText('fn f() void { + } const S = struct { + };', { lazyBodies: true }).decls;
    expect(() => f.body).toThrow(ParseError);
    expect(() => S.init.fields).toThrow(ParseError);
  });

  it('finds only the names of declarations at first', () => {
    const [f, v] = parseText('pub inline fn f(+) void {} var v: + = .{ + } ++ ";";', { lazyBodies: true }).decls;
    expect(f).toMatchObject({ name: { name: 'f', pos: 14 }, isPublic: true, inlining: 'inline' });
    expect(v).toMatchObject({ name: { name: 'v' }, isPublic: false, isConst: false });
    expect(() => f.proto).toThrow(ParseError);
    expect(() => v.init).toThrow(ParseError);
  });

  it.each([
    'fn f() error{A}!void {}',
    'fn f(a: struct { b: u8 }, comptime c: u8) struct { d: u8 } { return e; }',
    'fn f() switch (a) { else => u8 } {} field: u8,',
    "const a = ';'; const b = 1 // ;\n / 2; const c = \\\\;\n;",
    'const @"a b" = blk: { break :blk 1; } + .{ "};" }[0]; extern fn f() void;',
  ])('finds where each declaration ends in %s', (text) => {
    const extents = ({ decls }) =>
      decls.map(({ name, start, pos, end, body, init }) => [name, start, pos, end, body?.start, init?.end]);
    const source = `const first = 0; ${text}`;
    expect(extents(parseText(source, { lazyBodies: true }))).toEqual(extents(parseText(source)));
  });
});

describe('referencedNames', () => {
  const text = `field: A = b, fn f(param: C) D {
    label: { _ = [e:f]G{ .member = h.member }; break :label error{ Fault }; }
    _ = union(enum(I)) { tag, other: J = k };
    _ = *align(l:m:n) @"o p";
  }`;
  it.each([false, true])('counts only expressions, with lazyBodies %s', (lazyBodies) => {
    const names = [...referencedNames(parseText(text, { lazyBodies }))].sort();
    expect(names).toEqual(['A', 'C', 'D', 'G', 'I', 'J', '_', 'b', 'e', 'f', 'h', 'k', 'l', 'm', 'n', 'o p']);
  });

  it('agrees with refersTo', () => {
    const root = parseText(text, { lazyBodies: true });
    expect(['A', 'k', 'param', 'member'].map((name) => refersTo(root, name))).toEqual([true, true, false, false]);
  });

  it('leaves lazy bodies unparsed', () => {
    expect(referencedNames(parseText('fn f() T { + + a }', { lazyBodies: true }))).toEqual(new Set(['T', 'a']));
  });
});

it('finds lines and columns', () => {
  const file = new SourceFile('t.zig', 'ab\n\né😀c\n');
  const places = [0, 2, 3, 7, 9].map((offset) => Object.values(file.positionOf(offset)).join(':'));
  expect(places).toEqual(['1:1', '1:3', '2:1', '3:4', '4:1']);
});

it('highlights a line', () => {
  const line = 'var a:u8=@f(null,x.type,1,"s") // c';
  const runs = highlightLine(line).map(({ start, kind }, i, all) => [line.slice(start, all[i + 1]?.start), kind]);
  expect(runs.map(([text]) => text).join('')).toBe(line);
  expect(Object.fromEntries(runs)).toMatchObject({
    var: 'keyword',
    ' ': 'space',
    a: 'identifier',
    ':': 'punctuation',
    u8: 'primitive',
    '=': 'operator',
    '@f': 'builtin',
    null: 'literal',
    type: 'identifier',
    1: 'number',
    '"s"': 'string',
    '// c': 'comment',
  });
  expect(highlightLine('"open')).toEqual([{ start: 0, kind: 'invalid' }]);
});
