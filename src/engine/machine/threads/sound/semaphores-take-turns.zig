const std = @import("std");

var turns = [2]std.Io.Semaphore{ .{ .permits = 1 }, .{} };
var rally: std.ArrayList(u8) = .empty;

fn play(io: std.Io, gpa: std.mem.Allocator, own: u1) !void {
    for (0..3) |_| {
        try turns[own].wait(io);
        defer turns[~own].post(io);
        try rally.appendSlice(gpa, if (own == 0) "ping " else "pong ");
    }
}

pub fn main(init: std.process.Init) !void {
    defer rally.deinit(init.gpa);
    var partner = try init.io.concurrent(play, .{ init.io, init.gpa, 1 });
    defer partner.cancel(init.io) catch {};
    try play(init.io, init.gpa, 0);
    try partner.await(init.io);
    std.debug.print("{s}\n", .{rally.items});
}
