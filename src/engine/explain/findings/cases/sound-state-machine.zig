const std = @import("std");

const State = union(enum) {
    idle: u32,
    running: struct { left: u32, rounds: u32 },
    done: u32,

    fn advance(self: *State) void {
        switch (self.*) {
            .idle => |*rounds| {
                const before = rounds.*;
                self.* = .{ .running = .{ .left = 2, .rounds = before } };
            },
            .running => |*run| {
                run.left -= 1;
                run.rounds += 1;
                if (run.left == 0) self.* = .{ .done = run.rounds };
            },
            .done => {},
        }
    }
};

pub fn main() void {
    var state: State = .{ .idle = 1 };
    const idle = &state.idle;
    state = .{ .idle = 5 };
    idle.* += 1;
    const saved = state;
    while (state != .done) state.advance();
    std.debug.print("{d} ", .{state.done});
    state = saved;
    std.debug.print("{d}\n", .{idle.*});
}
