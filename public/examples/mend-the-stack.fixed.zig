const std = @import("std");

const Plate = struct { size: u8, below: ?*Plate };

pub fn main(init: std.process.Init) !void {
    const gpa = init.gpa;
    var top: ?*Plate = null;
    for ([_]u8{ 28, 24, 19 }) |size| {
        const plate = try gpa.create(Plate);
        plate.* = .{ .size = size, .below = top };
        top = plate;
    }

    while (top) |plate| {
        std.debug.print("{d} ", .{plate.size});
        top = plate.below;
        gpa.destroy(plate);
    }
}
