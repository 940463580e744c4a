const std = @import("std");

pub fn main() void {
    const literal = "pencil";
    var word = literal.*;
    const slice: []const u8 = &word;
    const for_c: [*:0]const u8 = &word;

    word[3] = 0;

    std.debug.print("{d} {d}\n", .{
        slice.len,
        std.mem.len(for_c),
    });
}
