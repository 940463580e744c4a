// options: zig 0.14
const std = @import("std");

var mutex: std.Thread.Mutex = .{};
var all_in: std.Thread.Condition = .{};
var table_lock: std.Thread.RwLock = .{};
var go: std.Thread.ResetEvent = .{};
var finished: std.Thread.Semaphore = .{};
var prepare = std.once(setUp);

var step: u32 = 0;
var base: u32 = 0;
var table: u32 = 0;
var arrived: u32 = 0;
var results: [3]u32 = undefined;

fn setUp() void {
    base = 100;
}

fn work(own: usize) void {
    go.wait();
    prepare.call();
    table_lock.lock();
    table += step;
    table_lock.unlock();
    mutex.lock();
    arrived += 1;
    all_in.broadcast();
    while (arrived < results.len) all_in.wait(&mutex);
    mutex.unlock();
    table_lock.lockShared();
    results[own] = base + table;
    table_lock.unlockShared();
    finished.post();
}

pub fn main() !void {
    for (0..results.len) |own| (try std.Thread.spawn(.{}, work, .{own})).detach();
    step = 2;
    go.set();
    for (0..results.len) |_| finished.wait();
    std.debug.print("{d} {d} {d}\n", .{ results[0], results[1], results[2] });
}
