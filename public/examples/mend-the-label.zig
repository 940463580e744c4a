const std = @import("std");

fn label(row: u8, seat: u8) ![]const u8 {
    var buffer: [4]u8 = undefined;
    return std.fmt.bufPrint(&buffer, "{c}{d}", .{ row, seat });
}

pub fn main() !void {
    const mine = try label('C', 7);
    const yours = try label('D', 12);
    std.debug.print("{s} and {s}\n", .{ mine, yours });
}
