/** Programs at the limits of docs/language.md and docs/pasting.md, with what the page must say of each. */
import { inMain } from '../programs.ts';

type Cases = Record<string, [code: string, says: string]>;

const QUOTA = '@setEvalBranchQuota(1 << 30);';
const VARIABLE = 'var x: u32 = 1; _ = &x;';
const print = (value: string): string => `std.debug.print("<{any}>", .{${value}});`;
const nest = (open: string, middle: string, close: string, depth: number): string =>
  open.repeat(depth) + middle + close.repeat(depth);

const recursing = (depth: number): string =>
  `${inMain(QUOTA, print(`comptime down(${depth})`))}fn down(n: u32) u32 { return if (n == 0) 0 else down(n - 1) + 1; }`;
const inlining = (depth: number): string =>
  `${inMain(QUOTA, VARIABLE, print(`down(${depth}, x)`))}` +
  'inline fn down(comptime n: u32, x: u32) u32 { return if (n == 0) x else down(n - 1, x) + 1; }';
const counting = (depth: number): string =>
  `${inMain(QUOTA, print(`comptime done: { var n: u32 = 0; up(&n); break :done n; }`))}` +
  `fn up(n: *u32) void { n.* += 1; if (n.* < ${depth}) up(n); }`;

const NESTING = 'nesting limit reached';
const RECURSION = 'comptime recursion limit reached';
const INTEGER = 'a comptime integer can have at most 262,144 bits';

/** Each prints what it `says`. */
export const WITHIN_LIMITS: Cases = {
  'nested blocks': [inMain(VARIABLE, nest('while (x < 2) {', 'x += 1;', '}', 80), print('x')), '<2>'],
  'a chain': [inMain(print(`("a"${' ++ "b"'.repeat(299)}).len`)), '<300>'],
  'comptime recursion': [recursing(3000), '<3000>'],
  'inline recursion': [inlining(50), '<51>'],
  'recursion on a comptime variable': [counting(50), '<50>'],
  'the longest literal': [inMain(print(`0x${'f'.repeat(1 << 16)} >> 262140`)), '<15>'],
  'the longest shift': [inMain(print('(1 << 262143) >> 262142')), '<2>'],
  'a long decimal float': [inMain(print(`@as(f64, ${'2'.repeat(400_000)}.0e-399999)`)), '<2.2222222222222223>'],
  'a long hexadecimal float': [inMain(print(`@as(f64, 0x0.${'3'.repeat(400_000)}p0)`)), '<0.2>'],
  'a float far from an integer': [inMain(print('(1 << 262143) > 1e-4950')), '<true>'],
  'the widest integer': [
    inMain('var n: u65535 = std.math.maxInt(u65535);', 'n *%= n - 2;', 'n <<|= 65534;', print('@popCount(n)')),
    '<65535>',
  ],
  'a full heap': [inMain(print('std.heap.page_allocator.alloc(u8, 300 << 20)')), '<error.OutOfMemory>'],
};

/** Each ends in the outcome `limit`, with a diagnostic that `says` which. */
export const PAST_LIMITS: Cases = {
  brackets: [inMain(print(nest('(', '1', ')', 2000))), NESTING],
  'a chain': [inMain(print(`1${' + 1'.repeat(2000)}`)), NESTING],
  'comptime work': [inMain(QUOTA, 'comptime while (true) {};'), 'more than 2,000,000 branches'],
  'comptime recursion': [recursing(1e6), RECURSION],
  'inline recursion': [inlining(1e6), RECURSION],
  'recursion on a comptime variable': [counting(1e6), RECURSION],
  'a comptime array': [inMain(print('("ab" ** 9_000_000)[0]')), 'at most 16,777,216 elements'],
  'a shift': [inMain(print('1 << (1 << 40) > 0')), INTEGER],
  'a product': [inMain(print('(1 << 262143) * (1 << 262143) > 0')), INTEGER],
  'a literal': [inMain(print(`${'9'.repeat(400_000)} > 0`)), INTEGER],
  'a vector of bits': [inMain('var bits: @Vector(1 << 21, bool) = undefined;', 'bits[0] = true;'), 'vector limit'],
  'an inline prong': [inMain(VARIABLE, 'switch (x) { inline else => {} }'), 'at most 65536 values'],
  steps: [inMain('var n: u32 = 0;', 'while (true) n +%= 1;'), '1,000,000 steps'],
  'work in one call': [
    inMain('_ = std.mem.findPosLinear(u8, "a" ** 100_000, 0, "a" ** 50_000 ++ "b");'),
    '100,000,000 operations',
  ],
  output: [inMain('while (true) std.debug.print("{s}", .{"0123456\\n" ** 8192});'), 'output passes 16 MiB'],
  'static data': [`${inMain('big[1] = 1;')}var big: [300 << 20]u8 = undefined;`, 'static data passes 256 MiB'],
  threads: [
    `${inMain('while (true) _ = try std.Thread.spawn(.{}, idle, .{});')}fn idle() void {}`,
    'more than 1024 threads',
  ],
};
