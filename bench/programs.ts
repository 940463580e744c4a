/** The programs that are measured. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../test/support/paths.ts';

export function gallery(): string[] {
  const folder = join(ROOT, 'public/examples');
  const names = readdirSync(folder).filter((name) => name.endsWith('.zig') && !name.endsWith('.fixed.zig'));
  return names.map((name) => readFileSync(join(folder, name), 'utf8'));
}

/** About six steps a round. */
export const loopsAndCalls = (rounds: number): string => `const std = @import("std");

fn mix(state: u32, value: u32) u32 {
    const turned = (state << 5) | (state >> 27);
    return turned ^ (value *% 40503);
}

pub fn main() void {
    var table: [64]u32 = @splat(0);
    var state: u32 = 1;
    var round: u32 = 0;
    while (round < ${rounds}) : (round += 1) {
        state = mix(state, round);
        table[round % table.len] +%= state;
    }
    std.debug.print("{d} {d}\\n", .{ state, table[7] });
}
`;

/** Each batch is sorted, counted in a hash map and copied to the heap, with std doing the work. */
export const sortingMapsAndAllocation = (batches: number): string => `const std = @import("std");

fn before(_: void, a: u32, b: u32) bool {
    return a < b;
}

pub fn main(init: std.process.Init) !void {
    const gpa = init.gpa;
    var counts = std.AutoHashMap(u32, u32).init(gpa);
    defer counts.deinit();
    var state: u32 = 1;
    for (0..${batches}) |_| {
        var batch: std.ArrayList(u32) = .empty;
        defer batch.deinit(gpa);
        for (0..100) |_| {
            state = state *% 1664525 +% 1013904223;
            try batch.append(gpa, state >> 22);
        }
        std.mem.sort(u32, batch.items, {}, before);
        for (batch.items) |key| {
            const entry = try counts.getOrPutValue(key, 0);
            entry.value_ptr.* += 1;
        }
        const copy = try gpa.dupe(u32, batch.items);
        gpa.free(copy);
    }
    std.debug.print("{d}\\n", .{counts.count()});
}
`;

/** Nearly every line is a call into std, so a step is several times the work that it is above. */
export const formattingAndStringMaps = (batches: number): string => `const std = @import("std");

pub fn main(init: std.process.Init) !void {
    var generator: std.Random.DefaultPrng = .init(1);
    for (0..${batches}) |_| {
        var arena: std.heap.ArenaAllocator = .init(init.gpa);
        defer arena.deinit();
        var scores: std.StringHashMap(u64) = .init(init.gpa);
        defer scores.deinit();
        for (0..200) |_| {
            const score = generator.random().int(u64);
            const name = try std.fmt.allocPrint(arena.allocator(), "player {d}", .{score % 97});
            try scores.put(name, score);
        }
    }
}
`;

/** Other lines that lean on std, several of which have no shortcut. */
export const printingAndLists = (rounds: number): string => `const std = @import("std");

pub fn main(init: std.process.Init) !void {
    const gpa = init.gpa;
    var buffer: [1024]u8 = undefined;
    var out = std.Io.File.stdout().writer(init.io, &buffer);
    for (0..${rounds}) |round| {
        std.debug.print("round {d}\\n", .{round});
        var text: std.ArrayList(u8) = .empty;
        defer text.deinit(gpa);
        try text.appendSlice(gpa, "the same few words and");
        try text.print(gpa, " {d:>6}", .{round});
        std.mem.reverse(u8, text.items);
        var words = std.mem.splitScalar(u8, std.mem.trim(u8, text.items, " "), ' ');
        while (words.next()) |word| try out.interface.print("{s} ", .{word});
    }
    try out.interface.flush();
}
`;

/** Eight threads, each of which sleeps in every round of a loop. */
export const sleepingThreads = (rounds: number): string => `const std = @import("std");

fn tick(io: std.Io, milliseconds: i64) !void {
    var ticks: u32 = 0;
    while (ticks < ${rounds}) {
        try io.sleep(.fromMilliseconds(milliseconds), .awake);
        ticks += 1;
    }
}

pub fn main(init: std.process.Init) !void {
    var threads: [8]std.Thread = undefined;
    for (&threads, 1..) |*thread, period| thread.* = try .spawn(.{}, tick, .{ init.io, @as(i64, @intCast(period)) });
    for (threads) |thread| thread.join();
}
`;

export const heapBlocks = (count: number): string => `const std = @import("std");
const Node = struct { value: usize, next: ?*Node };

pub fn main(init: std.process.Init) !void {
    var head: ?*Node = null;
    for (0..${count}) |value| {
        const node = try init.gpa.create(Node);
        node.* = .{ .value = value, .next = head };
        head = node;
    }
    while (head) |node| {
        head = node.next;
        init.gpa.destroy(node);
    }
}
`;

/** Blocks of one arena, freed in the order of their addresses. */
export const arenaFreedFromTheFront = (count: number): string => `const std = @import("std");

pub fn main(init: std.process.Init) !void {
    var arena: std.heap.ArenaAllocator = .init(init.gpa);
    defer arena.deinit();
    const allocator = arena.allocator();
    const boxes = try init.gpa.alloc(*u64, ${count});
    defer init.gpa.free(boxes);
    for (boxes) |*box| box.* = try allocator.create(u64);
    for (boxes) |box| allocator.destroy(box);
}
`;

export function manyFunctions(count: number): string {
  const indexes = [...Array(count).keys()];
  const functions = indexes.map(
    (index) =>
      `fn step${index}(value: u32) u32 {\n    const pair = [_]u32{ value, ${index} };\n    return pair[0] +% pair[1];\n}\n`,
  );
  const calls = indexes.map((index) => `    total = step${index}(total);\n`);
  return `${functions.join('')}pub fn main() void {\n    var total: u32 = 0;\n${calls.join('')}}\n`;
}
