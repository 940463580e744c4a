const std = @import("std");

const Shape = struct { corner: struct { x: u8 }, kind: enum { round } };

fn parse(comptime T: type) !T {
    return error.Empty;
}

pub fn main() void {
    std.debug.print("{} {}\n", .{ @FieldType(Shape, "corner"), @FieldType(Shape, "kind") });
    std.debug.print("{}\n", .{@TypeOf(parse(u8))});
    std.debug.print("{}\n", .{*const fn ([]u8) callconv(.c) void});
    const maybe: ?*const u8 = &1;
    const pointer: [*c]const ?*const u8 = &maybe;
    std.debug.print("{}\n", .{@TypeOf(&pointer.*.?)});
}
