import { describe, expect, test } from 'vitest';
import { createSourceStd } from '../../../cli/source-std.ts';
import { encoded } from '../../../testing/projects.ts';
import { engine, recordSnippet } from '../../../testing/run-snippet.ts';
import { findFix } from '../../fixes/index.ts';
import { stdPathOf } from '../../index.ts';

const std = createSourceStd();
const stepsOf = (run) => Array.from({ length: run.steps }, (_, index) => index + 1);
const isInStd = (run, step) => stdPathOf(run.position(step).file) !== null;
const ownSteps = (run) => stepsOf(run).filter((step) => !isInStd(run, step));
const into = (...lines) => ({ intoStd: lines.map((line) => ({ line, visit: 1 })) });

/** The first step at a line of std that has the text. */
function stepAt(run, text) {
  return stepsOf(run).find((step) => {
    const { file, line } = run.position(step);
    return isInStd(run, step) && std.read(stdPathOf(file)).split('\n')[line - 1].includes(text);
  });
}

const GROWTH = `const std = @import("std");
pub fn main(init: std.process.Init) !void {
    var list: std.ArrayList(u32) = try .initCapacity(init.gpa, 1);
    defer list.deinit(init.gpa);
    try list.append(init.gpa, 1);
    const first = &list.items[0];
    try list.append(init.gpa, 2);
    first.* += 1;
}`;

describe('stepping into `append`', async () => {
  const plain = await recordSnippet(GROWTH);
  const run = await recordSnippet(GROWTH, into(7));

  test('a snapshot says whether its statement calls into std', () => {
    const lines = stepsOf(plain).flatMap((step) => (plain.snapshot(step).callsStd ? plain.position(step).line : []));
    expect(lines).toEqual([3, 5, 7]);
  });

  test('it allocates, copies and frees, in frames with variables', () => {
    const copying = stepAt(run, '@memcpy(new_memory');
    const heapAt = (step) =>
      run
        .snapshot(step)
        .blocks.filter(({ segment }) => segment === 'heap')
        .map(({ number, state, created, value }) => [number, state, created, value.items[0].value?.text]);
    const old = [1, 'live', 3, '1'];
    expect(heapAt(copying)).toEqual([old, [2, 'live', 7, undefined]]);
    expect(heapAt(copying + 1)).toEqual([old, [2, 'live', 7, '1']]);
    const { frames, blocks, rootFile } = run.snapshot(copying);
    expect(rootFile).toBe('main.zig');
    expect(frames.at(1)).toMatchObject({ name: 'append', container: 'ArrayList(u32)', file: 'std:array_list.zig' });
    const names = frames.at(-1).variables.map((id) => blocks.find((block) => block.id === id).name);
    expect(names).toEqual(expect.arrayContaining(['self', 'old_memory', 'new_memory']));
    const captions = stepsOf(run).map((step) => run.snapshot(step).summary);
    expect(captions).toContainEqual(expect.stringMatching(/^Line \d+ freed block #1\.$/));
    expect(captions).toContainEqual(expect.stringMatching(/^Line \d+ changed self.capacity: 1 → \d+\.$/));
  });

  test('the timeline marks the steps of std that allocate and free', () => {
    expect(run.events.map(({ kind }) => kind).sort()).toEqual(plain.events.map(({ kind }) => kind).sort());
    const captionAt = (wanted) => run.snapshot(run.events.findLast(({ kind }) => kind === wanted).step).summary;
    expect(captionAt('alloc')).toContain('allocated block #2');
    expect(captionAt('free')).toContain('freed block #1');
    expect(run.events.at(-1)).toMatchObject({ kind: 'finding', step: run.report.findings[0].step });
  });

  test('an overlay says that it is ours', () => {
    const { frames } = run.snapshot(stepAt(run, 'a.vtable.alloc('));
    expect(frames.filter(({ isOverlay }) => isOverlay).map(({ name }) => name)).toEqual(['rawAlloc']);
  });

  test("the user's steps and the report are the plain run's, under new numbers", () => {
    const own = ownSteps(run);
    expect(run.steps).toBeGreaterThan(plain.steps + 20);
    expect(own.map((step) => ({ ...run.snapshot(step), step: 0 }))).toEqual(
      stepsOf(plain).map((step) => ({ ...plain.snapshot(step), step: 0 })),
    );
    const renumbered = JSON.stringify(plain.report, (key, value) => (/^steps?$/.test(key) ? own[value - 1] : value));
    expect(run.report).toEqual(JSON.parse(renumbered));
    expect(run.lifetimes().map(({ born }) => born)).toEqual(plain.lifetimes().map(({ born }) => own[born - 1]));
  });

  test("Why and the search for a change give this run's steps", async () => {
    const copying = stepAt(run, '@memcpy(new_memory');
    const { id } = run.snapshot(copying).blocks.find(({ number }) => number === 2);
    expect(run.findChange(copying, id, 0, 4, 1)).toBe(copying + 1);
    const { causes } = await run.why({ step: copying + 1, block: id, offset: 0, size: 4 });
    expect(causes[0]).toMatchObject({ step: copying + 1, line: 7, at: { file: 'std:array_list.zig' } });
  });

  test('the finding still gets its edit', async () => {
    const fixOf = async (run, options) =>
      (await findFix({ engine, request: { source: GROWTH, ...options }, run, finding: run.report.findings[0] })).fix;
    expect(await fixOf(run, into(7))).toEqual(await fixOf(plain, {}));
  });

  test('a later run without it is as before', async () => {
    const later = await recordSnippet(GROWTH);
    expect(later.report).toEqual(plain.report);
    expect(later.snapshot(later.steps)).toEqual(plain.snapshot(plain.steps));
  });

  test('a visit that never comes, or calls nothing, adds no step', async () => {
    const intoStd = [
      { line: 7, visit: 2 },
      { line: 6, visit: 1 },
      { line: 7, file: 'gone.zig', visit: 1 },
    ];
    expect((await recordSnippet(GROWTH, { intoStd })).report).toEqual(plain.report);
  });
});

test("a fault inside std is the user's, and std's last step is the line that meets it", async () => {
  const source = `const std = @import("std");
pub fn main(init: std.process.Init) !void {
    const text = try init.gpa.dupe(u8, "ab");
    init.gpa.free(text);
    _ = std.mem.startsWith(u8, text, "a");
}`;
  const run = await recordSnippet(source, into(5));
  expect(run.report.findings).toMatchObject([{ line: 5, at: { file: 'main.zig', line: 5 }, step: run.steps }]);
  expect(run.position(run.steps - 1).file).toBe('std:mem.zig');
  expect(run.snapshot(run.steps - 1).summary).not.toContain('not stepped');
});

test('what std calls back is stepped on top of its frames, and may step into std again', async () => {
  const source = `const std = @import("std");
pub fn main() void {
    var xs = [_]u8{ 2, 1 };
    std.sort.insertion(u8, &xs, {}, @import("order.zig").less);
}`;
  const order = 'pub fn less(_: void, a: u8, b: u8) bool {\n    return @import("std").math.order(a, b) == .lt;\n}';
  const intoStd = [
    { line: 4, visit: 1 },
    { line: 2, file: 'order.zig', visit: 1 },
  ];
  const run = await recordSnippet(source, { intoStd, files: encoded({ 'order.zig': order }) });
  const back = stepsOf(run).find((step) => run.position(step).file === 'order.zig');
  const names = run.snapshot(back + 1).frames.map(({ name }) => name);
  expect(names).toEqual(['main', 'insertion', 'insertionContext', 'lessThan', 'less', 'order']);
  expect(run.position(back).depth).toBe(5);
});

test('each of several calls is stepped, and a call that goes on too long is cut, with a word', async () => {
  const source = `const std = @import("std");
pub fn main() void {
    var xs: [30_000]u8 = @splat(1);
    for (0..2) |_| std.mem.replaceScalar(u8, &xs, 1, 2);
    _ = std.ascii.isDigit(xs[0]);
}`;
  const plain = await recordSnippet(source);
  const visit = stepsOf(plain).filter((step) => plain.position(step).line === 4).length;
  const intoStd = [...Array.from({ length: visit }, (_, index) => ({ line: 4, visit: index + 1 })), ...into(5).intoStd];
  const run = await recordSnippet(source, { intoStd });
  const lasts = ownSteps(run).flatMap((step) => (step > 1 && isInStd(run, step - 1) ? step - 1 : []));
  const isCut = (step) => run.snapshot(step).summary.endsWith('The rest of this call into std is not stepped.');
  expect(lasts.map(isCut)).toEqual([true, true, false]);
  expect(ownSteps(run).length).toBe(plain.steps);
});

test("std's steps end where another thread takes over", async () => {
  const source = `const std = @import("std");
fn work(n: *u8) void {
    n.* += 1;
}
pub fn main() !void {
    var n: u8 = 0;
    const thread = try std.Thread.spawn(.{}, work, .{&n});
    thread.join();
}`;
  const [plain, run] = [await recordSnippet(source), await recordSnippet(source, into(8))];
  expect(run.steps).toBeGreaterThan(plain.steps);
  expect(ownSteps(run).map((step) => run.position(step))).toEqual(stepsOf(plain).map((step) => plain.position(step)));
});

test('a call is stepped even after its function has run hot', async () => {
  const source = `const std = @import("std");
pub fn main() void {
    var count: u32 = 0;
    for (0..30_000) |n| {
        count += @intFromBool(std.ascii.isAlphanumeric(@truncate(n)));
    }
}`;
  const run = await recordSnippet(source, { intoStd: [{ line: 5, visit: 29_000 }] });
  const inside = stepsOf(run).filter((step) => isInStd(run, step));
  expect(inside.at(-1) - inside[0]).toBeLessThan(10);
  const { frames, blocks } = run.snapshot(inside[0]);
  expect(frames.at(-1).name).toBe('isAlphanumeric');
  expect(blocks.find(({ name }) => name === 'n').value.text).toBe('28999');
});

test('a call that has a shortcut by then is still stepped, as it is early in the run', async () => {
  const source = `const std = @import("std");
pub fn main(init: std.process.Init) !void {
    var list: std.ArrayList(u32) = try .initCapacity(init.gpa, 3000);
    defer list.deinit(init.gpa);
    for (0..3000) |_| {
        try list.append(init.gpa, 1);
    }
}`;
  const linesInStd = async (visit) => {
    const run = await recordSnippet(source, { intoStd: [{ line: 6, visit }] });
    return stepsOf(run).flatMap((step) => (isInStd(run, step) ? run.position(step).line : []));
  };
  const early = await linesInStd(2);
  expect(early.length).toBeGreaterThan(5);
  expect(await linesInStd(2900)).toEqual(early);
});

test.each([
  [16, false],
  [17, true],
])('whether hashing a key of %i bytes has steps is %s, as released links expect', async (length, isStepped) => {
  const source = `const std = @import("std");
pub fn main() void {
    var key: [${length}]u8 = @splat(1);
    _ = std.hash_map.hashString(&key);
}`;
  const run = await recordSnippet(source, into(4));
  expect(stepsOf(run).some((step) => stdPathOf(run.position(step).file) === 'hash/wyhash.zig')).toBe(isStepped);
});
