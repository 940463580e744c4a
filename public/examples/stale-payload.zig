const std = @import("std");

const Reading = union(enum) {
    celsius: i32,
    fault: u32,
};

pub fn main() void {
    var sensor: Reading = .{ .celsius = 21 };
    const degrees = &sensor.celsius;

    sensor = .{ .fault = 404 };

    std.debug.print("{d} C\n", .{degrees.*});
}
