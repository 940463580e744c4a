const std = @import("std");

fn measure(depth: *u32) void {
    depth.* = 12;
}

pub fn main(init: std.process.Init) !void {
    var depth: u32 = 0;
    const probe = try std.Thread.spawn(.{}, measure, .{&depth});
    try init.io.sleep(.fromMilliseconds(100), .awake);
    std.debug.print("{d}\n", .{depth}); // finding: data-race
    probe.join();
}
