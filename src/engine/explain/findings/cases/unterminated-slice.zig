const std = @import("std");

pub fn main() void {
    var words = std.mem.splitScalar(u8, "red green", ' ');
    const word = words.first();
    const name: [*:0]const u8 = @ptrCast(word.ptr); // finding: unterminated-slice
    std.debug.print("{s}\n", .{name});
}
