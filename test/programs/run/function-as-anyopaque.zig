const std = @import("std");

fn double(n: u8) u8 {
    return 2 * n;
}

pub fn main() void {
    const erased: *const anyopaque = double;
    const restored: *const fn (u8) u8 = @ptrCast(@alignCast(erased));
    std.debug.print("{}\n", .{restored(4)});
}
