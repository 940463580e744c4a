const std = @import("std");

const Barrier = struct {
    mutex: std.Io.Mutex = .init,
    all_here: std.Io.Condition = .init,
    arrived: u8 = 0,
    round: u8 = 0,

    fn wait(self: *Barrier, io: std.Io) void {
        self.mutex.lockUncancelable(io);
        defer self.mutex.unlock(io);
        const round = self.round;
        self.arrived = (self.arrived + 1) % 3;
        if (self.arrived == 0) {
            self.round += 1;
            self.all_here.broadcast(io);
        }
        while (self.round == round) self.all_here.waitUncancelable(io, &self.mutex);
    }
};

var heat = [2][3]u32{ .{ 9, 0, 0 }, .{ 0, 0, 0 } };

fn spread(io: std.Io, barrier: *Barrier, own: usize) void {
    for (0..4) |round| {
        const old = &heat[round % 2];
        heat[(round + 1) % 2][own] = old[own] + old[(own + 1) % 3];
        barrier.wait(io);
    }
}

pub fn main(init: std.process.Init) !void {
    var barrier: Barrier = .{};
    var group: std.Io.Group = .init;
    defer group.cancel(init.io);
    for (0..3) |own| try group.concurrent(init.io, spread, .{ init.io, &barrier, own });
    try group.await(init.io);
    std.debug.print("{any}\n", .{heat[0]});
}
