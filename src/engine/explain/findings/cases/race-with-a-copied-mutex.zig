const std = @import("std");

const Till = struct { mutex: std.Io.Mutex = .init, cents: u32 = 0 };

fn pay(io: std.Io, till: *Till) void {
    var mutex = till.mutex;
    mutex.lockUncancelable(io);
    till.cents += 50; // finding: data-race
    mutex.unlock(io);
}

pub fn main(init: std.process.Init) !void {
    var till: Till = .{};
    var buyers: std.Io.Group = .init;
    for (0..2) |_| buyers.async(init.io, pay, .{ init.io, &till });
    try buyers.await(init.io);
}
