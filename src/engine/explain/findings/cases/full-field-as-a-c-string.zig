const std = @import("std");

const Plate = extern struct { region: [2]u8, number: [3:0]u8 };

pub fn main() void {
    var plate: Plate = .{ .region = "AB".*, .number = "123".* };
    const region: [*:0]const u8 = @ptrCast(&plate.region);
    std.debug.print("{d}\n", .{std.mem.len(region)}); // finding: field-overrun
}
