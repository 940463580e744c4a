const std = @import("std");

var next_ticket: std.atomic.Value(u8) = .init(0);
var serving: std.atomic.Value(u8) = .init(0);
var balance: i64 = 0;

fn deposit(amount: i64) void {
    for (0..5) |_| {
        const ticket = next_ticket.fetchAdd(1, .monotonic);
        while (serving.load(.acquire) != ticket) std.atomic.spinLoopHint();
        balance += amount;
        serving.store(ticket +% 1, .release);
    }
}

pub fn main() !void {
    const other = try std.Thread.spawn(.{}, deposit, .{7});
    deposit(-2);
    other.join();
    std.debug.print("{d}\n", .{balance});
}
