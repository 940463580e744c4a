const std = @import("std");

const Entry = extern struct { name: [8]u8, note: [3:0]u8, grid: [2][2]u8 };

fn length(text: [*:0]const u8) usize {
    return std.mem.len(text);
}

pub fn main() !void {
    var entry: Entry = .{ .name = "ada\x00....".*, .note = "abc".*, .grid = .{ .{ 1, 2 }, .{ 3, 0 } } };
    var buffer: [16]u8 = undefined;
    const number = try std.fmt.bufPrint(&buffer, "{d}", .{123});
    const later: [*:0]u8 = @ptrCast(number.ptr);
    buffer[number.len] = 0;
    const before = length(later);
    @memcpy(later[3..6], "45\x00");
    const path: []const u8 = "dir/file";
    const flat: [*]u8 = &entry.grid[0];
    std.debug.print("{d} {d} {d} {d} {d} {d}\n", .{ length(@ptrCast(&entry.name)), length(&entry.note), before, length(later), length(@ptrCast(path[4..].ptr)), flat[2] });
}
