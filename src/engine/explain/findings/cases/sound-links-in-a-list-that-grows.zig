const std = @import("std");

const Sprite = struct { x: f32, y: f32 };
const Free = struct { next: u32 };

pub fn main(init: std.process.Init) !void {
    var sprites: std.ArrayList(Sprite) = .empty;
    defer sprites.deinit(init.gpa);
    try sprites.append(init.gpa, .{ .x = 1, .y = 2 });
    @as(*Free, @ptrCast(&sprites.items[0])).next = 7;
    try sprites.ensureTotalCapacity(init.gpa, 100);
    std.debug.print("{d}\n", .{@as(*Free, @ptrCast(&sprites.items[0])).next});
}
