const std = @import("std");

const Header = struct { version: u8, length: u16 };

pub fn main() !void {
    var input: std.Io.Reader = .fixed(&.{ 1, 0, 20, 0 });
    var header: Header = undefined;
    try input.readSliceAll(std.mem.asBytes(&header));
    std.debug.print("{d}\n", .{header.length}); // finding: wrong-pointer-type
}
