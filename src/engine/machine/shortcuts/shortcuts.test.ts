/** A shortcut and std's own code must never disagree. */
import { readFileSync } from 'node:fs';
import { afterEach, expect, test } from 'vitest';
import { recordSnippet } from '../../../testing/run-snippet.ts';
import { pastOf } from '../../run/whole-run.ts';
import { BUSY } from '../limits.ts';
import { SHORTCUTS } from './index.ts';

const USUAL_CALLS = BUSY.calls;
/** More than one round of the calls makes. */
const CALLS_BETWEEN = 120_000;
const CALLS = readFileSync(new URL('everyday-calls.zig', import.meta.url), 'utf8');

/** The names of those that have given a result. */
const taken = new Set();
for (const [name, make] of Object.entries(SHORTCUTS)) {
  SHORTCUTS[name] = (instance, program) => {
    const shortcut = make(instance, program);
    const noting = (...args) => {
      const result = shortcut(...args);
      if (result !== null) taken.add(name);
      return result;
    };
    return shortcut && noting;
  };
}

afterEach(() => {
  BUSY.calls = USUAL_CALLS;
  taken.clear();
});

async function record(calls, source, options) {
  BUSY.calls = calls;
  return recordSnippet(source, options);
}

/** Each write from a step on, without the garbage beside it and under its undefined bits; and what the heap's blocks went through. */
function historyOf(run, since) {
  const { journal, timeline, machine } = pastOf(run);
  const first = timeline.markAt(since);
  const writes = Array.from({ length: journal.length - first }, (_, count) => {
    const entry = first + count;
    const [holder, word, targetAndBytes, ...halves] = [2, 3, 4, 5, 6, 7, 8].map((at) => journal.field(entry, at));
    const [values, masks] = [0, 8].map((start) => new Uint8Array(Int32Array.from(halves).buffer, start, 8));
    const written = [...values].map((byte, at) => ((targetAndBytes >> at) & 1 ? [byte & masks[at], masks[at]] : ''));
    return [timeline.stepOfEntry(entry), holder, word, targetAndBytes, written].join();
  });
  const blocks = machine.memory.allocations.all.map(({ address, size, spelling, allocation }) => {
    const { born, death, align, earlierSizes, element, owner, columns } = allocation;
    const parts = columns?.map(({ type, ...column }) => [type.kind, column]);
    return [address, size, spelling, born.mark, death?.at.mark, align, earlierSizes, element?.id, owner?.name, parts];
  });
  return { writes, blocks };
}

test('every shortcut leaves the writes, the blocks and the output that std would', async () => {
  // The first round gives every constant its address, in the same order in both runs.
  const source = `${CALLS}
    pub fn main(init: std.process.Init) !void {
        try all(init.gpa);
        for (0..${CALLS_BETWEEN}) |n| _ = std.math.isPowerOfTwo(n + 1);
        try all(init.gpa);
    }`;
  const slowly = await record(Infinity, source);
  expect(slowly.report).toMatchObject({ outcome: 'ok', findings: [] });
  expect(taken.size).toBe(0);
  const quickly = await record(CALLS_BETWEEN, source);
  expect([...taken].sort()).toEqual(Object.keys(SHORTCUTS).sort());
  expect(quickly.report).toEqual(slowly.report);
  expect(historyOf(quickly, 2 * CALLS_BETWEEN)).toEqual(historyOf(slowly, 2 * CALLS_BETWEEN));
}, 60_000);

const inMain = (body) => `const std = @import("std");
pub fn main() !void {
    var debug: std.heap.DebugAllocator(.{}) = .init;
    const gpa = debug.allocator();
    var arena: std.heap.ArenaAllocator = .init(gpa);
    const kept = try arena.allocator().alloc(u8, 200);
    const gone = try gpa.dupe(u8, "12 34");
    var half: [5]u8 = undefined;
    half[0] = '1';
    var names: std.StringHashMap(u8) = .init(gpa);
    try names.put(gone, 1);
    var list: std.ArrayList(u8) = try .initCapacity(gpa, 8);
    var buffer: [32]u8 = @splat(0);
    var writer: std.Io.Writer = .fixed(&buffer);
    _ = .{ kept, &list, &writer };
    ${body}
}`;

test.each([
  ['use-after-free', 'gpa.free(gone); _ = std.mem.eql(u8, gone, "12 34");'],
  ['use-after-free', 'gpa.free(gone); _ = names.get("12 34");'],
  ['use-after-free', 'gpa.free(gone); try writer.print("{s}", .{gone});'],
  ['use-after-free', 'var words = std.mem.tokenizeScalar(u8, gone, 32); gpa.free(gone); _ = words.next();'],
  ['use-after-free', 'var copy = list; list.deinit(gpa); try copy.append(gpa, 1);'],
  ['use-after-free', 'var copy = names; names.deinit(); try copy.put("x", 1);'],
  ['use-after-free', 'arena.deinit(); _ = try std.fmt.bufPrint(kept, "{d}", .{gone.len});'],
  ['use-after-free', 'var copy = arena; arena.deinit(); _ = try copy.allocator().create(u8);'],
  [
    'use-after-free',
    'const text = try std.fmt.allocPrint(arena.allocator(), "{d}", .{gone.len}); _ = arena.reset(.free_all); text[0] = 1;',
  ],
  ['use-of-undefined', 'if (std.mem.findScalar(u8, &half, 32) == null) return;'],
  ['use-of-undefined', '_ = try std.fmt.parseInt(u32, &half, 10);'],
  ['use-of-undefined', 'try names.put(&half, 2);'],
  ['use-of-undefined', 'const entry = try names.getOrPut("new"); if (entry.value_ptr.* > 1) return;'],
  ['use-of-undefined', 'try writer.print("{d}", .{half[1]});'],
  [
    'use-of-undefined',
    'var generator: std.Random.DefaultPrng = undefined; if (generator.random().int(u8) > 1) return;',
  ],
  ['out-of-bounds', 'list.capacity = 100; for (0..9) |_| try list.append(gpa, 1);'],
  ['write-to-const', '_ = try std.fmt.bufPrint(@constCast("read only"), "{d}", .{gone.len});'],
  ['invalid-free', '_ = arena.allocator().resize(gone, 2);'],
  ['invalid-free', 'gpa.free(kept);'],
  ['invalid-free', 'gpa.rawFree(gone, .@"16", 0);'],
  [
    'invalid-free',
    'var other: std.heap.DebugAllocator(.{}) = .init; _ = try other.allocator().create(u8); other.allocator().free(gone);',
  ],
  ['double-free', 'gpa.free(gone); gpa.free(gone);'],
  ['panic', '_ = gpa.alloc(u8, 1 << 40) catch unreachable;'],
  ['map-key-changed', '_ = try std.fmt.bufPrint(gone, "{d}", .{gone.len}); _ = names.get("x");'],
  ['panic', 'try writer.writeAll(buffer[0..4]);'],
  ['panic', 'names.lockPointers(); try names.put("x", 1);'],
])('%s is told alike: %s', async (kind, body) => {
  const { report } = await record(1, inMain(body));
  expect(report.findings[0]?.kind ?? report.outcome).toBe(kind);
  expect(report).toEqual((await record(Infinity, inMain(body))).report);
});

test("an older release's function of the same name keeps its ways", async () => {
  const source = `const std = @import("std");
    pub fn main() !void {
        var arena = std.heap.ArenaAllocator.init(std.heap.page_allocator);
        for (0..3) |n| std.debug.print("{s}", .{try std.fmt.allocPrint(arena.allocator(), "{d}", .{n})});
    }`;
  const [quickly, slowly] = [await record(1, source, { zig: '0.14' }), await record(Infinity, source, { zig: '0.14' })];
  expect(quickly.report).toEqual(slowly.report);
  expect(quickly.report.outcome).toBe('ok');
  expect(taken).not.toContain('fmt.zig allocPrint');
});
