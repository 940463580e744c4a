const std = @import("std");

fn label(buffer: []u8, row: u8, seat: u8) ![]const u8 {
    return std.fmt.bufPrint(buffer, "{c}{d}", .{ row, seat });
}

pub fn main() !void {
    var first: [4]u8 = undefined;
    var second: [4]u8 = undefined;
    const mine = try label(&first, 'C', 7);
    const yours = try label(&second, 'D', 12);
    std.debug.print("{s} and {s}\n", .{ mine, yours });
}
