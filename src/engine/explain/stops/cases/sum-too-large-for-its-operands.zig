const std = @import("std");

fn brightness(red: u8, green: u8) u32 {
    return red + green;
}

pub fn main() void {
    std.debug.print("{d}\n", .{brightness(180, 90)});
}
