const std = @import("std");

const Header = struct { version: u8, length: u16 };

pub fn main() void {
    var received = [_]u8{ 1, 0, 20, 0 };
    const header = std.mem.bytesAsValue(Header, &received);
    std.debug.print("{d}\n", .{header.length}); // finding: wrong-pointer-type
}
