const std = @import("std");

const Board = struct { cells: [2][3]u8, flags: struct { left: bool, right: bool }, scale: u8, label: ?[2]u8 };

fn fill(board: *Board, row: usize) void {
    for (&board.cells[row], 1..) |*cell, column| cell.* = @as(u8, @intCast(column + row)) * board.scale;
    if (row == 0) board.flags.left = true else board.flags.right = true;
    board.label.?[row] = board.cells[row][board.cells[row].len - 1] + 'a';
}

pub fn main() !void {
    var board: Board = .{ .cells = undefined, .flags = .{ .left = false, .right = false }, .scale = 2, .label = .{ 0, 0 } };
    const upper = try std.Thread.spawn(.{}, fill, .{ &board, 0 });
    fill(&board, 1);
    for (board.cells[1]) |cell| std.debug.print("{d} ", .{cell});
    upper.join();
    std.debug.print("{any} {s}\n", .{ board.cells[0], board.label.? });
}
