const std = @import("std");

const Plant = struct { height: u8, water: u8 };

pub fn main() void {
    var bed = [_]Plant{
        .{ .height = 12, .water = 0 },
        .{ .height = 30, .water = 0 },
    };
    bed[0].water = 2;

    var fern = bed[1];
    fern.water = 5;

    std.debug.print("{d}\n", .{bed[1].water});
}
