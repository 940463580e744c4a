const std = @import("std");

var wants = [2]bool{ false, false };
var turn: u1 = 0;
var entries: u32 = 0;

fn enter(own: u1) void {
    for (0..5) |_| {
        @atomicStore(bool, &wants[own], true, .seq_cst);
        @atomicStore(u1, &turn, ~own, .seq_cst);
        while (@atomicLoad(bool, &wants[~own], .seq_cst) and @atomicLoad(u1, &turn, .seq_cst) != own) {}
        entries += 1;
        @atomicStore(bool, &wants[own], false, .seq_cst);
    }
}

pub fn main() !void {
    const other = try std.Thread.spawn(.{}, enter, .{1});
    enter(0);
    other.join();
    std.debug.print("{d}\n", .{entries});
}
