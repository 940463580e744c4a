const std = @import("std");

const Leaf = struct { flag: bool, value: u32 };
const Branch = struct { weight: u8, left: Tagged, right: Tagged };

const Tagged = packed struct(usize) {
    is_leaf: bool,
    rest: u63,

    fn of(pointer: anytype) Tagged {
        return @bitCast(@intFromPtr(pointer) | @intFromBool(@TypeOf(pointer.*) == Leaf));
    }

    fn sum(self: Tagged) u32 {
        const address = @as(usize, self.rest) << 1;
        if (self.is_leaf == true) return @as(*Leaf, @ptrFromInt(address)).value;
        const branch: *Branch = @ptrCast(@alignCast(@as(*anyopaque, @ptrFromInt(address))));
        return branch.left.sum() + branch.right.sum();
    }
};

pub fn main() void {
    var leaves = [_]Leaf{ .{ .flag = true, .value = 2 }, .{ .flag = false, .value = 5 } };
    var root: Branch = .{ .weight = 1, .left = .of(&leaves[0]), .right = .of(&leaves[1]) };
    const odd: *align(1) Leaf = @ptrFromInt(@intFromPtr(&leaves[0]) + 1);
    const even: *Leaf = @ptrCast(@alignCast(@as([*]u8, @ptrCast(odd)) - 1));
    std.debug.print("{d} {d}\n", .{ Tagged.of(&root).sum(), even.value });
}
