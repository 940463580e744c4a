const std = @import("std");

var stage: u32 = 0;
var message: []const u8 = "";

fn publish() void {
    message = "through a relaxed update";
    @atomicStore(u32, &stage, 1, .release);
}

fn relay() void {
    while (@cmpxchgWeak(u32, &stage, 1, 2, .monotonic, .monotonic) != null) std.Thread.yield() catch {};
}

pub fn main() !void {
    const threads = [_]std.Thread{ try .spawn(.{}, relay, .{}), try .spawn(.{}, publish, .{}) };
    defer for (threads) |thread| thread.join();
    while (@atomicLoad(u32, &stage, .acquire) != 2) try std.Thread.yield();
    std.debug.print("{s}\n", .{message});
}
