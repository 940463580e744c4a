const std = @import("std");

const Shape = struct { context: *const anyopaque, area: *const fn (*const anyopaque) u32 };
const Square = struct { tag: u8 = 0, side: u32 };
const Strip = struct { parts: []const Square };
const Any = union(enum) { square: Square, none };

fn shapeOf(pointer: anytype) Shape {
    const wrapper = struct {
        fn area(context: *const anyopaque) u32 {
            const self: @TypeOf(pointer) = @ptrCast(@alignCast(@constCast(context)));
            return if (@TypeOf(self.*) == Strip) self.parts[1].side else self.side * self.side;
        }
    };
    return .{ .context = pointer, .area = wrapper.area };
}

var fixed: Square = .{ .side = 5 };

pub fn main(init: std.process.Init) !void {
    var map: std.AutoHashMapUnmanaged(u8, Square) = .empty;
    defer map.deinit(init.gpa);
    try map.put(init.gpa, 1, .{ .side = 2 });
    var any: Any = .{ .square = .{ .side = 3 } };
    const row = [_]Square{ .{ .side = 6 }, .{ .side = 7 } };
    const strip: Strip = .{ .parts = &row };
    for ([_]Shape{ shapeOf(&fixed), shapeOf(map.getPtr(1).?), shapeOf(&any.square), shapeOf(&row[1]), shapeOf(&strip) }) |shape|
        std.debug.print("{d} ", .{shape.area(shape.context)});
}
