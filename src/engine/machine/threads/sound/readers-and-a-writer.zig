const std = @import("std");

var lock: std.Io.RwLock = .init;
var prices: std.AutoHashMapUnmanaged(u8, u32) = .empty;

fn add(io: std.Io, gpa: std.mem.Allocator) !void {
    for (1..10) |key| {
        try lock.lock(io);
        defer lock.unlock(io);
        try prices.put(gpa, @intCast(key), 1);
    }
}

fn look(io: std.Io) u32 {
    var sum: u32 = 0;
    for (0..4) |_| {
        lock.lockSharedUncancelable(io);
        defer lock.unlockShared(io);
        sum += prices.get(0).?;
    }
    return sum;
}

pub fn main(init: std.process.Init) !void {
    defer prices.deinit(init.gpa);
    try prices.put(init.gpa, 0, 5);
    var early = init.io.async(look, .{init.io});
    var writer = init.io.async(add, .{ init.io, init.gpa });
    const sum = look(init.io) + early.await(init.io);
    try writer.await(init.io);
    std.debug.print("{d} {d}\n", .{ sum, prices.count() });
}
