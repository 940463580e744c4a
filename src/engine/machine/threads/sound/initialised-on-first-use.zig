const std = @import("std");

var table: ?*const [4]u32 = null;
var storage: [4]u32 = undefined;
var mutex: std.Io.Mutex = .init;
threadlocal var lookups: u32 = 0;

fn get(io: std.Io, at: usize) u32 {
    lookups += 1;
    if (@atomicLoad(?*const [4]u32, &table, .acquire)) |ready| return ready[at];
    mutex.lockUncancelable(io);
    defer mutex.unlock(io);
    if (table == null) {
        for (&storage, 1..) |*slot, number| slot.* = @intCast(number * 11);
        @atomicStore(?*const [4]u32, &table, &storage, .release);
    }
    return storage[at];
}

fn read(io: std.Io, out: *u32) void {
    out.* = get(io, 0) + get(io, 3) + lookups;
}

pub fn main(init: std.process.Init) !void {
    var sums: [3]u32 = undefined;
    var threads: [3]std.Thread = undefined;
    for (&threads, &sums) |*thread, *sum| thread.* = try .spawn(.{}, read, .{ init.io, sum });
    for (threads) |thread| thread.join();
    std.debug.print("{any} {d}\n", .{ sums, lookups });
}
