const std = @import("std");

fn sell(sold: *u32) void {
    _ = @atomicRmw(u32, sold, .Add, 1, .monotonic);
}

pub fn main() !void {
    var sold: u32 = 0;
    const north = try std.Thread.spawn(.{}, sell, .{&sold});
    const south = try std.Thread.spawn(.{}, sell, .{&sold});
    north.join();
    south.join();
    std.debug.print("{d} sold\n", .{sold});
}
