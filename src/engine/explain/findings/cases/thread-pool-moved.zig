const std = @import("std");

// options: zig 0.14
fn makePool() !std.Thread.Pool {
    var made: std.Thread.Pool = undefined;
    try made.init(.{ .allocator = std.heap.page_allocator });
    return made; // finding: copied-self-pointer
}

pub fn main() !void {
    var pool = try makePool();
    pool.deinit(); // finding: use-after-return
}
