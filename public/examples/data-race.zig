const std = @import("std");

fn sell(sold: *u32) void {
    const before = sold.*;
    sold.* = before + 1;
}

pub fn main() !void {
    var sold: u32 = 0;
    const north = try std.Thread.spawn(.{}, sell, .{&sold});
    const south = try std.Thread.spawn(.{}, sell, .{&sold});
    north.join();
    south.join();
    std.debug.print("{d} sold\n", .{sold});
}
