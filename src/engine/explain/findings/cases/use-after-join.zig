const std = @import("std");

fn rest() void {}

pub fn main() !void {
    const worker = try std.Thread.spawn(.{}, rest, .{});
    worker.join();
    worker.detach(); // finding: use-after-join
}
