const std = @import("std");

fn blur() void {
    var pixels: [100_000]u8 = @splat(0);
    pixels[0] = 1;
}

pub fn main() !void {
    const worker = try std.Thread.spawn(.{ .stack_size = 64 << 10 }, blur, .{}); // finding: stack-overflow
    worker.join();
}
