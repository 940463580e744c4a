const std = @import("std");

fn build(arena: std.mem.Allocator, fixed: std.mem.Allocator, out: *[]usize, count: usize) !void {
    var list: std.ArrayList(usize) = .empty;
    for (0..count) |number| {
        const scratch = try fixed.create(usize);
        scratch.* = number;
        try list.append(arena, scratch.*);
    }
    out.* = try list.toOwnedSlice(arena);
}

pub fn main() !void {
    var arena: std.heap.ArenaAllocator = .init(std.heap.smp_allocator);
    defer arena.deinit();
    var buffer: [1024]u8 = undefined;
    var fixed: std.heap.FixedBufferAllocator = .init(&buffer);
    var lists: [3][]usize = undefined;
    var threads: [3]std.Thread = undefined;
    for (&threads, &lists, 20..) |*thread, *list, count|
        thread.* = try .spawn(.{}, build, .{ arena.allocator(), fixed.threadSafeAllocator(), list, count });
    for (threads, &lists) |thread, *list| {
        thread.join();
        std.debug.print("{d} ", .{list.*[list.len - 1]});
    }
}
