const std = @import("std");

const Text = extern struct { length: u32, bytes: [0]u8 };
const OldText = extern struct { length: u8, bytes: [1]u8 };
const Row = struct { count: u8, total: u32 };
const Cell = struct { mark: u8, value: u32 };

pub fn main(init: std.process.Init) !void {
    const room = try init.gpa.alloc(Text, 3);
    defer init.gpa.free(room);
    room[0].length = 5;
    const bytes: [*]u8 = &room[0].bytes;
    @memcpy(bytes, "hello");
    var old: [4]OldText = undefined;
    const more: [*]u8 = &old[0].bytes;
    @memcpy(more, "world");
    const rows = try init.gpa.alloc(Row, 3);
    defer init.gpa.free(rows);
    const cells: [*]Cell = @ptrCast(rows.ptr + 1);
    for (cells[0..2], 1..) |*cell, value| cell.* = .{ .mark = 0, .value = @intCast(value) };
    rows[0] = .{ .count = 2, .total = cells[0].value + cells[1].value };
    std.debug.print("{s} {s} {d}\n", .{ bytes[0..room[0].length], more[0..5], rows[0].total });
}
