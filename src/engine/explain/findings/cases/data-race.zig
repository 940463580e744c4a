const std = @import("std");

var visits: u32 = 0;

fn visit() void {
    visits += 1; // finding: data-race
}

pub fn main() !void {
    const left = try std.Thread.spawn(.{}, visit, .{});
    const right = try std.Thread.spawn(.{}, visit, .{});
    left.join();
    right.join();
}
