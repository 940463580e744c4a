//! Comptime code may go through a run-time value, as long as it needs only its type.
const std = @import("std");

fn blankRow(rows: []const [3]u8, index: usize) void {
    const row: [rows[index].len]u8 = @splat(0);
    comptime {
        _ = rows[index];
    }
    const known = @Vector(2, u8){ 5, 6 };
    std.debug.print("{any} {}\n", .{ row, known[index] });
}

pub fn main() void {
    blankRow(&.{ .{ 1, 2, 3 }, .{ 4, 5, 6 } }, 1);
}
