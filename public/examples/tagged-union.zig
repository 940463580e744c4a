const std = @import("std");

const Shape = union(enum) {
    circle: u16,
    box: struct { width: u16, height: u16 },
};

pub fn main() void {
    var shape: Shape = .{ .circle = 7 };
    shape = .{ .box = .{ .width = 3, .height = 4 } };

    switch (shape) {
        .circle => |*radius| radius.* *= 2,
        .box => |*box| box.width *= 2,
    }

    std.debug.print("{d} bytes, {d} wide\n", .{
        @sizeOf(Shape),
        shape.box.width,
    });
}
