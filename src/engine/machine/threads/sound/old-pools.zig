// options: zig 0.14
const std = @import("std");

var log: [6]usize = undefined;
var logged: usize = 0;

fn record(number: usize) void {
    log[logged] = number;
    logged += 1;
}

fn copy(allocator: std.mem.Allocator, out: *[]u8) void {
    out.* = allocator.dupe(u8, "abc") catch unreachable;
}

pub fn main() !void {
    {
        var single: std.Thread.Pool = undefined;
        try single.init(.{ .allocator = std.heap.page_allocator, .n_jobs = 1 });
        defer single.deinit();
        for (0..log.len) |number| try single.spawn(record, .{number});
    }
    var buffer: [64]u8 = undefined;
    var fixed = std.heap.FixedBufferAllocator.init(&buffer);
    var safe = std.heap.ThreadSafeAllocator{ .child_allocator = fixed.allocator() };
    var pool: std.Thread.Pool = undefined;
    try pool.init(.{ .allocator = std.heap.page_allocator });
    defer pool.deinit();
    var group: std.Thread.WaitGroup = .{};
    var copies: [3][]u8 = undefined;
    for (&copies) |*out| pool.spawnWg(&group, copy, .{ safe.allocator(), out });
    pool.waitAndWork(&group);
    std.debug.print("{d} {s}{s}{s}\n", .{ logged, copies[0], copies[1], copies[2] });
}
