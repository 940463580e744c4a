//! The ways of recursing with inferred error sets that are no dependency loop.
const std = @import("std");

fn countDown(n: u8) !u8 {
    if (n == 0) return error.Bottom;
    return 1 + (countDown(n - 1) catch 0);
}

fn named(n: u8) error{Bottom}!void {
    if (n == 0) return error.Bottom;
    try inferred(n - 1);
}

fn inferred(n: u8) !void {
    try named(n);
}

fn anything() anyerror!void {}

fn ping(n: u8) !void {
    try anything();
    return if (n == 0) error.Ping else pong(n - 1);
}

fn pong(n: u8) !void {
    try anything();
    return ping(n);
}

fn maybeCreate(allocator: std.mem.Allocator) !?*u8 {
    return allocator.create(u8);
}

pub fn main() !void {
    std.debug.print("{!} {!} {!}\n", .{ countDown(3), inferred(2), ping(2) });
    std.heap.page_allocator.destroy((try maybeCreate(std.heap.page_allocator)).?);
}
