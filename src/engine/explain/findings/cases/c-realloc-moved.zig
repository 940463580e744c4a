const std = @import("std");

pub fn main() !void {
    const depths: [*]u32 = @ptrCast(@alignCast(std.c.malloc(8) orelse return error.OutOfMemory));
    const more = std.c.realloc(depths, 64);
    defer std.c.free(more);
    depths[2] = 30; // finding: use-after-free
}
