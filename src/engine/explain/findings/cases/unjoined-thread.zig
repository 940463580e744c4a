const std = @import("std");

fn tidy() void {
    std.debug.print("tidy\n", .{});
}

pub fn main() !void {
    _ = try std.Thread.spawn(.{}, tidy, .{}); // finding: unjoined-thread
}
