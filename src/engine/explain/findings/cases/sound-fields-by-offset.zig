const std = @import("std");

const Settings = struct { verbose: bool, width: u32, depth: u16 };

fn set(base: [*]u8, offset: usize, value: anytype) void {
    @memcpy(base[offset..][0..@sizeOf(@TypeOf(value))], std.mem.asBytes(&value));
}

pub fn main() void {
    var settings: Settings = undefined;
    @memset(std.mem.asBytes(&settings), 0);
    set(std.mem.asBytes(&settings), @offsetOf(Settings, "width"), @as(u32, 80));
    var image: [@sizeOf(Settings)]u8 align(4) = @splat(0);
    set(&image, @offsetOf(Settings, "depth"), @as(u16, 24));
    const built: *Settings = @ptrCast(&image);
    std.debug.print("{} {d} {d}\n", .{ settings.verbose, settings.width, built.depth });
}
