const std = @import("std");

fn checksum(bytes: []const u8) u32 {
    @setRuntimeSafety(false);
    var sum: u32 = 0;
    var index: usize = 0;
    while (index + 4 <= bytes.len) : (index += 4) {
        const word: *align(1) const u32 = @ptrCast(bytes[index..][0..4]);
        sum +%= word.*;
    }
    const end = bytes[bytes.len..];
    const spare: u32 = undefined;
    var unused: u8 = @intCast(spare & 0xff);
    _ = &unused;
    return switch (bytes.len - index) {
        0 => sum + @as(u32, @intCast(end.len)),
        1...3 => sum ^ bytes[index],
        else => unreachable,
    };
}

pub fn main() void {
    @setRuntimeSafety(false);
    var text = "-abcdefghi".*;
    var last: usize = text.len;
    _ = &last;
    std.debug.print("{d} {d}\n", .{ checksum(text[1..]), text[last] });
}
