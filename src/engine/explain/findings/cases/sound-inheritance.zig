const std = @import("std");

const Object = struct { kind: enum { number, text }, marks: u32 = 0 };
const Number = struct { object: Object = .{ .kind = .number }, value: f64 };
const Base = extern struct { size: u32 };
const Derived = extern struct { base: Base, extra: u32 };
const Meters = struct { value: f32 };
const Distance = struct { meters: Meters };

pub fn main() void {
    var number: Number = .{ .value = 2.5 };
    const object = &number.object;
    const same: *Number = @alignCast(@fieldParentPtr("object", object));
    var derived: Derived = .{ .base = .{ .size = 8 }, .extra = 3 };
    const base: *Base = @ptrCast(&derived);
    const down: *Derived = @ptrCast(base);
    var distance: Distance = .{ .meters = .{ .value = 4 } };
    const meters: *Meters = @ptrCast(&distance);
    const Either = union(enum) { count: u32, object: Object };
    var either: Either = .{ .count = 1 };
    const whole: *Either = @alignCast(@fieldParentPtr("count", &either.count));
    whole.* = .{ .object = object.* };
    std.debug.print("{d} {d} {d} {d}\n", .{ same.value, down.extra, meters.value, whole.object.marks });
}
