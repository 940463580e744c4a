import { describe, expect, test } from 'vitest';
import { recordSnippet } from '../../testing/run-snippet.ts';
import { pastOf } from './whole-run.ts';

const program = (body, declarations = '') => `const std = @import("std");${declarations}
pub fn main(init: std.process.Init) !void { const gpa = init.gpa; _ = &gpa;
${body}
}`;

/** The run, and its snapshot just before the line that is marked `// here`. */
async function pause(source, options) {
  const run = await recordSnippet(source, options);
  const line = source.split('\n').findIndex((text) => text.includes('// here')) + 1;
  const step = Array.from({ length: run.steps }, (_, index) => index + 1).findLast(
    (each) => run.position(each).line === line && each < run.steps,
  );
  const snapshot = run.snapshot(step);
  const named = (name) => snapshot.blocks.find((block) => block.name === name);
  const target = (view) => snapshot.blocks.find((block) => block.id === view.target.block);
  return { run, report: run.report, step, snapshot, named, target };
}

const field = (view, name) => view.fields.find((each) => each.name === name).value;

describe('snapshots', () => {
  test('a returned frame stays as a ghost, with what it held, while something points into it', async () => {
    const make = '\nfn make() []u8 { var word = [_]u8{ 97, 98 }; const all: []u8 = &word; return all; }';
    const { run, step, snapshot, named } = await pause(
      program('var kept = make();\nstd.debug.print("x", .{});\nkept = &.{}; // here\n_ = &kept;', make),
    );
    expect(snapshot.frames.map(({ name, state }) => `${name} ${state}`)).toEqual(['main live', 'make returned']);
    expect(named('kept').value).toMatchObject({
      state: 'dangling',
      target: { block: named('word').id, span: { start: 0, length: 2 } },
    });
    expect(named('word').value.items.map((item) => item.value.character)).toEqual(['a', 'b']);
    expect(run.snapshot(step + 1).frames).toHaveLength(1);
    expect(run.events).toContainEqual({ step: step - 1, kind: 'dangle', label: 'kept dangles' });
    expect(run.lifetimes().find(({ label }) => label === 'word').danglers).toEqual([
      { label: 'kept', from: step - 1, to: step + 1 },
    ]);
  });

  test('a pointer is aimed at the exact field, bit field or element, even in a long array', async () => {
    const { named } = await pause(
      program(`var outer: struct { pad: u8, bits: packed struct { a: u1, b: u3 }, row: [900]u16 } = undefined;
        outer = .{ .pad = 0, .bits = .{ .a = 0, .b = 5 }, .row = @splat(1) };
        const bit = &outer.bits.b;
        const far = &outer.row[700];
        _ = .{ bit, far }; // here`),
    );
    expect(named('bit').value.target.path).toEqual(['bits', 'b']);
    expect(named('far').value.target.path).toEqual(['row', 700]);
    expect(field(named('outer').value, 'row').items.slice(-3)).toMatchObject([
      { reason: 'folded' },
      { index: 700 },
      { reason: 'folded' },
    ]);
  });

  test("an allocation has its type and its allocator's name, and lies inside its parent", async () => {
    const { named, target } = await pause(
      program(`var storage: [64]u8 align(4) = undefined;
        var fixed: std.heap.FixedBufferAllocator = .init(&storage);
        _ = try fixed.allocator().create(u32);
        const pair = try fixed.allocator().alloc(u32, 2);
        pair[1] = 9;
        fixed.reset(); // here`),
    );
    expect(target(named('pair').value)).toMatchObject({
      allocator: 'fixed',
      parent: named('storage').id,
      parentOffset: 4,
      value: { type: '[2]u32', items: [{ reason: 'undefined' }, { value: { text: '9', changed: true } }] },
    });
  });

  test("std's containers have short names and digests", async () => {
    const { named } = await pause(
      program(`var list: std.ArrayList(u8) = try .initCapacity(gpa, 5);
        defer list.deinit(gpa);
        var map: std.AutoHashMap(u8, bool) = .init(gpa);
        defer map.deinit();
        try map.put(4, true);
        try map.put(5, true); // here`),
    );
    expect(named('init').value.type).toBe('process.Init');
    expect(named('list').value).toMatchObject({
      type: 'ArrayList(u8)',
      digest: { facts: ['capacity 5'], pointer: ['items'] },
    });
    expect(named('map').value).toMatchObject({
      type: 'AutoHashMap(u8, bool)',
      digest: { entries: [{ key: { text: '4' }, value: { text: 'true' } }] },
    });
  });

  test('a step says what it did, and a value why it lives where it does', async () => {
    const counter = '\nfn bump(by: u8) void { const Tally = struct { var count: u8 = 0; }; Tally.count += by; }';
    const { snapshot, named } = await pause(
      program(
        'const fixed: u8 = 3;\nbump(1);\nvar first = [2]u8{ fixed, 2 };\nvar second = first;\n_ = .{ &first, &second }; // here',
        counter,
      ),
    );
    expect(snapshot.summary).toBe('Line 7 copied first into second.');
    expect(snapshot.copies).toEqual([
      { from: { block: named('first').id, offset: 0 }, to: { block: named('second').id, offset: 0 }, size: 2 },
    ]);
    expect(named('second').explanation).toContain('copy of first');
    expect(named('fixed')).toMatchObject({ segment: 'static', readOnly: true, comptimeKnown: true });
    expect(named('count').explanation).toContain('share this one variable');
  });

  test('a scalar, a pointer and a constant are explained as copies, and a literal is not', async () => {
    const { run, step, named } = await pause(
      program(
        `var count: u8 = 1; var pair = [2]u8{ 1, 2 };
        const saved = count;
        var own = defaults;
        const first = &pair[0];
        const alias = first;
        var flag = true; var mode = Mode.on;
        count += 1; _ = .{ &saved, &own, &alias, &flag, &mode };
        count += 1; // here`,
        'const defaults = [2]u8{ 3, 4 }; const Mode = enum { on, off };',
      ),
    );
    const copies = Array.from({ length: step }, (_, index) => run.snapshot(index + 1).copies).flat();
    expect(copies.map(({ from, to }) => [from.block, to.block])).toEqual([
      [named('count').id, named('saved').id],
      [named('first').id, named('alias').id],
    ]);
    expect(named('saved').explanation).toContain('is a copy of count');
    expect(named('own').explanation).toContain('began as a copy of defaults');
    expect(named('alias').explanation).toContain('copy of first: only the pointer');
    for (const name of ['count', 'first', 'flag', 'mode']) expect(named(name).explanation).not.toContain('copy');
  });

  test('the value that a finding is about is marked', async () => {
    const run = await recordSnippet(program('const a = try gpa.create(u8);\nconst b = a;\ngpa.destroy(a);\nb.* = 1;'));
    const { culprits, blocks } = run.snapshot(run.steps);
    expect(culprits).toEqual([{ block: blocks.find(({ name }) => name === 'b').id, path: [] }]);
  });

  test('each thread has frames of its own', async () => {
    const work = '\nfn work(total: *u8) void {\ntotal.* += 1; // here\n}';
    const { snapshot } = await pause(
      program('var total: u8 = 0;\n(try std.Thread.spawn(.{}, work, .{&total})).join();', work),
    );
    expect(snapshot.frames.map(({ name, thread }) => `${name} ${thread}`)).toEqual(['main 0', 'work 1']);
  });
});

describe('looking back', () => {
  const counting = program(
    'var cells: [2]u16 = undefined;\nfor (0..3000) |round| {\ncells[1] = @intCast(round); // here\n}',
  );

  test('bytes and changes are those of their step', async () => {
    const { run, step, named } = await pause(counting);
    const { id } = named('cells');
    expect(run.bytes(step, id, 0, 4)).toEqual([null, null, 2998 & 255, 2998 >> 8]);
    const first = run.findChange(4, id, 2, 2, 1);
    expect(run.bytes(first - 1, id, 2, 2)).toEqual([null, null]);
    expect(run.bytes(first, id, 2, 2)).toEqual([0, 0]);
    expect(run.findChange(step, id, 2, 2, -1)).toBe(step - 1);
    expect(run.findChange(4, id, 0, 2, 1)).toBeNull();
  });

  test("the timeline's marks reach the end of a long run, and an arena's deinit is no dangle", async () => {
    const run = await recordSnippet(
      program(`var arena = std.heap.ArenaAllocator.init(gpa);
        for (0..1000) |_| _ = try arena.allocator().create(u8);
        arena.deinit();
        std.debug.print("done", .{});`),
    );
    expect(run.events.findLast(({ kind }) => kind === 'alloc').step).toBeGreaterThan(0.9 * run.steps);
    expect(run.events.filter(({ kind }) => kind === 'dangle')).toEqual([]);
  });

  test('a snapshot is the same whatever came after it', async () => {
    const whole = await recordSnippet(counting);
    const cut = await recordSnippet(counting, { maxSteps: 50 });
    for (let step = 1; step <= 50; step++) expect(cut.snapshot(step)).toEqual(whole.snapshot(step));
  });
});

test("a run that makes std's functions hot gives the same result and addresses as the one before it", async () => {
  const less =
    '\nvar last: usize = 0;\nfn less(_: void, a: u16, b: u16) bool { last = @intFromPtr(&a); return a < b; }';
  const source = program(
    `var items: [300]u16 = undefined;
    for (&items, 0..) |*item, index| item.* = @intCast(index * 7 % 300);
    for (0..3) |_| std.mem.sort(u16, &items, {}, less);
    for (items, 0..) |item, index| std.debug.assert(item == index);
    std.debug.print("{x}", .{last});`,
    less,
  );
  const [first, second] = [await recordSnippet(source), await recordSnippet(source)];
  expect(first.report.outcome).toBe('ok');
  expect(second.report).toEqual(first.report);
});

test('the stack of a test that has ended is let go, and is still drawn and told of', async () => {
  const run = await recordSnippet(`var kept: *u32 = undefined;
    test "lends" { var lent: u32 = 41; kept = &lent;
      kept.* += 1; }
    test "reads" { if (kept.* == 0) return; }`);
  const [finding] = run.report.findings;
  expect(finding).toMatchObject({ kind: 'use-after-return', line: 4, created: 2 });
  expect(run.snapshot(4).summary).toContain('42');
  expect(pastOf(run).timeline.calls.at(0).space.bytes).toHaveLength(0);
});

describe('endings', () => {
  test.each([
    ['while (true) {}', 'the run has reached 1,000 steps'],
    ['var lock: std.Io.Mutex = .init; try lock.lock(init.io); try lock.lock(init.io);', 'deadlock'],
    ['const Big = struct { var bytes: [1 << 40]u8 = undefined; }; Big.bytes[0] = 1;', 'static data passes'],
  ])('%s stops at a limit', async (body, message) => {
    const { report } = await recordSnippet(program(body), { maxSteps: 1000 });
    expect(report).toMatchObject({ outcome: 'limit', diagnostics: [{ message: expect.stringContaining(message) }] });
  });

  test('too large an allocation is an error that the program sees', async () => {
    const { report } = await recordSnippet(program('_ = try gpa.alloc(u8, 1 << 32);'));
    expect(report).toMatchObject({ outcome: 'failed', failure: { message: 'error.OutOfMemory', line: 3 } });
  });

  test('an extern function is named', async () => {
    const { report } = await recordSnippet(program('_ = getch();', '\nextern "ncurses" fn getch() c_int;'));
    expect(report).toMatchObject({
      outcome: 'unsupported',
      diagnostics: [{ line: 4, message: expect.stringContaining('getch') }],
    });
  });

  test("each test has its own step limit, and one that reaches it doesn't stop the next", async () => {
    const source = `fn count(n: u32) void { for (0..n) |_| {} }
      test "a" { count(700); }
      test "b" { count(700); }
      test "endless" { while (true) {} }
      test "d" { count(700); }`;
    const { report } = await recordSnippet(source, { maxSteps: 1000 });
    expect(report.tests.map(({ outcome }) => outcome)).toEqual(['ok', 'ok', 'limit', 'ok']);
    expect(report.diagnostics).toMatchObject([{ line: 4, message: 'the test has reached 1,000 steps' }]);
  });

  test("one test's panic or fault doesn't stop the next", async () => {
    const { report } = await recordSnippet(`test "a" { var n: u8 = 255; n += 1; }
      test "b" { var p: *u8 = undefined; _ = &p; p.* = 1; }
      test "c" {}`);
    expect(report.tests.map(({ outcome }) => outcome)).toEqual(['panic', 'memory-fault', 'ok']);
    expect(report.panic).toMatchObject({ message: 'integer overflow', line: 1 });
  });
});
