const std = @import("std");

const Point = struct { label: u8, x: i32 };
const Line = struct { width: u8, ends: [2]Point, colour: u64 };
const Zeroed = struct { flag: u8, count: u64 };

var scratch: [16]u64 = @splat(0);

fn at(comptime T: type, word: usize) *T {
    return @ptrCast(&scratch[word]);
}

pub fn main() void {
    at(Zeroed, 0).count += 1;
    at(Line, 2).* = .{ .width = 1, .ends = .{ .{ .label = 'a', .x = 3 }, .{ .label = 'b', .x = 4 } }, .colour = 5 };
    const context: *anyopaque = &at(Line, 2).ends[1];
    const end: *Point = @ptrCast(@alignCast(context));
    at(?Point, 8).* = end.*;
    @memcpy(scratch[10..14], scratch[2..6]);
    std.debug.print("{d} {d} {d} {d}\n", .{ at(Zeroed, 0).count, end.x, at(?Point, 8).*.?.x, at(Line, 10).colour });
}
