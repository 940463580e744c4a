const std = @import("std");

pub fn main(init: std.process.Init) !void {
    const arena = init.arena.allocator();
    const bytes: []u8 = std.mem.sliceAsBytes(try arena.alloc(u32, 4));
    arena.free(bytes); // finding: invalid-free
}
