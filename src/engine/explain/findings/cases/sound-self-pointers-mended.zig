const std = @import("std");

const Small = struct {
    room: [4]u8,
    items: []u8,

    fn moveTo(self: *const Small, target: *Small) void {
        target.* = self.*;
        target.items = target.room[0..self.items.len];
    }

    fn grown(self: *Small) Small {
        self.items.len += 1;
        return self.*;
    }
};

pub fn main() void {
    var first: Small = .{ .room = "abcd".*, .items = undefined };
    first.items = first.room[0..2];
    var second: Small = undefined;
    first.moveTo(&second);
    var third = second.grown();
    third.items = third.room[0..third.items.len];
    for (0..2) |_| {
        const saved = first;
        defer first = saved;
        first.items = first.items[1..];
    }
    std.debug.print("{s} {s} {s}\n", .{ first.items, second.items, third.items });
}
