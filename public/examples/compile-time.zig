const std = @import("std");

fn squares() [4]u16 {
    var table: [4]u16 = undefined;
    var n: u16 = 0;
    while (n < 4) : (n += 1) {
        table[n] = n * n;
    }
    return table;
}

pub fn main() void {
    const areas = comptime squares();
    var side: usize = 2;
    side += 1;
    std.debug.print("{d}\n", .{areas[side]});
}
