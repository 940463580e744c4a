// options: zig 0.11
const std = @import("std");

var parcel: u32 = 0;
var reply: u32 = 0;
var stage = std.atomic.Atomic(u8).init(0);

fn answer() void {
    while (stage.load(.Monotonic) != 1) std.atomic.spinLoopHint();
    @fence(.Acquire);
    reply = parcel + 1;
    stage.fence(.Release);
    stage.store(2, .Monotonic);
}

pub fn main() !void {
    const helper = try std.Thread.spawn(.{}, answer, .{});
    defer helper.join();
    parcel = 41;
    @fence(.Release);
    stage.store(1, .Monotonic);
    while (stage.load(.Monotonic) != 2) std.atomic.spinLoopHint();
    std.atomic.fence(.SeqCst);
    std.debug.print("{d}\n", .{reply});
}
