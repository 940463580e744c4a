const std = @import("std");

fn weigh(sacks: [2]u32) u32 {
    return sacks[0] + sacks[1];
}

fn start(io: std.Io, flour: u32) std.Io.Future(u32) {
    const sacks = [2]u32{ flour, 25 };
    return io.async(weigh, .{sacks});
}

pub fn main(init: std.process.Init) void {
    var load = start(init.io, 10);
    const kilos = load.await(init.io);
    std.debug.print("{d} kg\n", .{kilos});
}
