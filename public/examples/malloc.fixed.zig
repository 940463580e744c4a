const std = @import("std");

extern "c" fn malloc(size: usize) ?*anyopaque;
extern "c" fn free(ptr: ?*anyopaque) void;

pub fn main() !void {
    const raw = malloc(3 * @sizeOf(u32)) orelse
        return error.OutOfMemory;
    defer free(raw);
    const many: [*]u32 = @ptrCast(@alignCast(raw));
    const laps: []u32 = many[0..3];

    laps[0] = 60;
    var n: usize = 1;
    while (n < laps.len) : (n += 1) {
        laps[n] = laps[n - 1] + 2;
    }
    std.debug.print("{d}\n", .{laps[2]});
}
