/** `sound/` has correct programs that a careless detector would blame, each with a real build's output. */
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { recordSnippet, runSnippet } from '../../../testing/run-snippet.ts';

const read = (name) => readFileSync(new URL(`sound/${name}`, import.meta.url), 'utf8');
const sound = readdirSync(new URL('sound', import.meta.url)).filter((name) => name.endsWith('.zig'));
const kinds = ({ findings }) => findings.map(({ kind }) => kind);
const program = (declarations, body) =>
  `const std = @import("std");\n${declarations}\npub fn main(init: std.process.Init) !void { const io = init.io; _ = &io;\n${body}\n}`;
const twice = (call) => `var other = io.async(${call}, .{}); ${call}(); other.await(io);`;

test.each(sound)('%s is clean in every kind of order', async (name) => {
  const [source, stderr] = [read(name), read(name.replace(/zig$/, 'out'))];
  const zig = /options: zig (\S+)/.exec(source)?.[1];
  for (const schedule of [0, 1, 2, 3, 4])
    expect(await runSnippet(source, { zig, schedule })).toMatchObject({ outcome: 'ok', stderr, findings: [] });
});

describe('seeds', () => {
  const counting = (add) =>
    program(
      `var total: u32 = 0; fn count() void { for (0..20) |_| ${add}; }`,
      `${twice('count')} std.debug.print("{d}", .{total});`,
    );

  test('some lose an update, each the same one every time, and all find the race', async () => {
    const source = counting('total += 1');
    expect(await runSnippet(source)).toMatchObject({ stderr: '40', schedule: 0, findings: [{ kind: 'data-race' }] });
    for (const schedule of [1, 2, 3]) {
      const report = await runSnippet(source, { schedule });
      expect(Number(report.stderr)).toBeLessThan(40);
      expect(kinds(report)).toEqual(['data-race']);
      expect(await runSnippet(source, { schedule })).toEqual(report);
    }
  });

  test('the sentences tell how an update is lost', async () => {
    const run = await recordSnippet(counting('total += 1'), { schedule: 3 });
    const steps = Array.from({ length: run.steps }, (_, index) => run.snapshot(index + 1));
    const { summary, threads } = steps.find((step) => step.summary.includes('interrupted'));
    expect(summary).toMatch(/^Line 2 was interrupted after reading total as \d+\. Now .* runs\.$/);
    expect(threads.map(({ note }) => note.replace(/\d+/, 'N')).sort()).toEqual([
      'interrupted after reading total as N',
      'running',
    ]);
  });

  test("a paused thread stands at its next line with all its locals, and no step has another's call", async () => {
    const source = program(
      'fn work(n: u8) void {\nconst a = n + 1;\nconst b = a + 1;\n_ = b + 1; }',
      'var other = io.async(work, .{1}); work(2); other.await(io);',
    );
    let paused = 0;
    for (const schedule of [1, 2, 3]) {
      const run = await recordSnippet(source, { schedule });
      const steps = Array.from({ length: run.steps }, (_, index) => run.snapshot(index + 1));
      expect(steps.filter(({ summary }) => summary.includes('called work()'))).toHaveLength(1);
      steps.forEach(({ frames, threads }, index) => {
        const running = threads?.find(({ status }) => status === 'running')?.id;
        for (const frame of frames.filter(({ name, thread }) => name === 'work' && thread !== running && threads)) {
          const resumed = steps.slice(index).find((step) => (run.position(step.step).thread ?? 0) === frame.thread);
          const { line, variables } = resumed.frames.find(({ id }) => id === frame.id);
          expect(frame).toMatchObject({ line, variables });
          paused++;
        }
      });
    }
    expect(paused).toBeGreaterThan(0);
  });

  test('none splits an atomic update', async () => {
    for (const schedule of [1, 2, 3]) {
      const report = await runSnippet(counting('_ = @atomicRmw(u32, &total, .Add, 1, .monotonic)'), { schedule });
      expect(report).toMatchObject({ stderr: '40', findings: [] });
    }
  });

  test('a program without threads has none', async () => {
    expect(await runSnippet(program('', 'try io.sleep(.fromSeconds(1), .awake);'), { schedule: 1 })).not.toHaveProperty(
      'schedule',
    );
  });
});

test.each([
  ['release and acquire', '.release', '', '.acquire', []],
  ['seq_cst', '.seq_cst', '', '.seq_cst', []],
  ['a relaxed store', '.monotonic', '', '.seq_cst', ['data-race']],
  ['a relaxed load', '.seq_cst', '', '.monotonic', ['data-race']],
  ['an update after the release', '.release', '_ = flag.fetchAdd(1, .monotonic);', '.acquire', []],
  ['a store after the release', '.release', 'flag.store(2, .monotonic);', '.acquire', ['data-race']],
  ['a write after the release', '.release', 'data = 2;', '.acquire', ['data-race']],
])('publishing by %s', async (_name, store, then, load, expected) => {
  const source = program(
    `var data: u8 = 0; var flag: std.atomic.Value(u8) = .init(0); fn send() void { data = 1; flag.store(1, ${store}); ${then} }`,
    `var sender = io.async(send, .{}); defer sender.await(io); while (flag.load(${load}) == 0) try std.Thread.yield(); _ = data + 1;`,
  );
  expect(kinds(await runSnippet(source))).toEqual(expected);
});

test.each([
  [
    'two fields of one packed struct',
    'var bits: packed struct { a: u4, b: u4 } = .{ .a = 0, .b = 0 };',
    'bits.a = 1;',
    'bits.b = 1;',
  ],
  ['a large fill and one byte', 'var bytes: [500]u8 = undefined;', '@memset(&bytes, 0);', 'bytes[321] = 1;'],
  ['a tag and its test', 'var maybe: ?[2]u8 = null;', 'maybe = .{ 1, 2 };', 'if (maybe == null) return;'],
  ['an atomic and a plain access', 'var word: u8 = 0;', '@atomicStore(u8, &word, 1, .seq_cst);', '_ = word + 1;'],
])('%s race, whichever comes first', async (_name, shared, one, other) => {
  for (const [first, second] of [
    [one, other],
    [other, one],
  ]) {
    const source = program(
      `${shared} fn a() void { ${first} } fn b() void { ${second} }`,
      'var task = io.async(a, .{}); b(); task.await(io);',
    );
    expect(kinds(await runSnippet(source))).toEqual(['data-race']);
  }
});

test("a frame that returns races with a task's read of it, also when the task came first", async () => {
  const source = program(
    `fn look(at: *const u8) u8 { return at.*; }
    fn start(io: std.Io) !std.Io.Future(u8) { var own: u8 = 1; const task = io.async(look, .{&own}); try io.sleep(.fromSeconds(1), .awake); return task; }`,
    'var task = try start(io); _ = task.await(io);',
  );
  expect((await runSnippet(source)).findings).toMatchObject([{ kind: 'data-race', line: 3 }]);
});

describe('the limits of Io.Threaded', () => {
  const tasks = (threaded) =>
    program(
      'fn mark() void { std.debug.print("t", .{}); }',
      `var threaded: std.Io.Threaded = ${threaded}; defer threaded.deinit(); const own = threaded.io();
      var group: std.Io.Group = .init; defer group.cancel(own);
      for (0..2) |_| { group.async(own, mark, .{}); std.debug.print("m", .{}); }
      group.concurrent(own, mark, .{}) catch std.debug.print("!", .{});`,
    );

  test.each([
    ['.init(init.gpa, .{})', 'mmttt'],
    ['.init(init.gpa, .{ .async_limit = .limited(1) })', 'mtmtt'],
    ['.init(init.gpa, .{ .concurrent_limit = .limited(2) })', 'mm!tt'],
    ['.init(.failing, .{})', 'tmtm!'],
    ['.init_single_threaded', 'tmtm!'],
  ])('%s', async (threaded, stderr) => {
    expect(await runSnippet(tasks(threaded))).toMatchObject({ stderr, findings: [] });
  });
});

test('a future that a test drops fails it, and the next test starts afresh', async () => {
  const report = await runSnippet(`const std = @import("std"); var n: u8 = 0; fn add() void { n += 1; }
    test "drops" { _ = std.testing.io.async(add, .{}); try std.Thread.yield(); }
    test "awaits" { add(); var task = std.testing.io.async(add, .{}); task.await(std.testing.io); }`);
  expect(report.tests.map(({ outcome }) => outcome)).toEqual(['failed', 'ok']);
  expect(kinds(report)).toEqual(['unawaited-task']);
});

test('a waiter that is woken and then cancelled passes the lock on', async () => {
  const source = program(
    `var mutex: std.Io.Mutex = .init;
    fn pass(io: std.Io) !void { try mutex.lock(io); mutex.unlock(io); }`,
    `try mutex.lock(io); var first = io.async(pass, .{io}); var second = io.async(pass, .{io}); try std.Thread.yield();
    mutex.unlock(io); first.cancel(io) catch {}; try second.await(io);`,
  );
  expect(await runSnippet(source)).toMatchObject({ outcome: 'ok', findings: [] });
});

test('a protected sleep lasts its time, and the cancellation waits', async () => {
  const source = program(
    `fn nap(io: std.Io) !void {
      const before = io.swapCancelProtection(.blocked); try io.sleep(.fromSeconds(5), .awake);
      _ = io.swapCancelProtection(before); try io.checkCancel();
    }`,
    `var task = io.async(nap, .{io}); try std.Thread.yield(); const result = task.cancel(io);
    std.debug.print("{!} {d}", .{ result, std.Io.Clock.awake.now(io).toSeconds() });`,
  );
  expect((await runSnippet(source)).stderr).toBe('error.Canceled 5');
});

test('a program that exits owes its threads nothing', async () => {
  const source = program('fn rest() void {}', '_ = try std.Thread.spawn(.{}, rest, .{}); std.process.exit(0);');
  expect(await runSnippet(source)).toMatchObject({ outcome: 'ok', findings: [] });
});

test('a thread has the stack and the name that it is given', async () => {
  const source = program(
    'fn deep() void { var room: [17 << 20]u8 = undefined; room[9] = 1; }',
    `const thread = try std.Thread.spawn(.{ .stack_size = 32 << 20 }, deep, .{}); defer thread.join();
    var name: [std.Thread.max_name_len:0]u8 = undefined;
    try thread.setName(io, "digger"); std.debug.print("{?s}", .{try thread.getName(&name)});`,
  );
  expect(await runSnippet(source)).toMatchObject({ outcome: 'ok', stderr: 'digger' });
});

test('each thread says what it waits for', async () => {
  const run = await recordSnippet(
    program(
      `var gate: std.Io.Event = .unset;
      fn pass(io: std.Io) void { gate.waitUncancelable(io); }
      fn nap(io: std.Io) void { io.sleep(.fromSeconds(1), .awake) catch {}; gate.set(io); }
      fn quick() void {}`,
      'var a = io.async(pass, .{io}); var b = io.async(nap, .{io}); var c = io.async(quick, .{});\na.await(io); b.await(io); c.await(io);',
    ),
  );
  const pictures = Array.from({ length: run.steps }, (_, index) =>
    run.snapshot(index + 1).threads?.map(({ name, note }) => `${name}: ${note}`),
  );
  expect(pictures).toContainEqual([
    'main thread: waits for task 1',
    'task 1: waits for gate',
    'task 2: sleeps',
    'task 3: running',
  ]);
});
