const std = @import("std");

const Worker = struct {
    thread: std.Thread = undefined,
    sum: usize = 0,

    fn run(self: *Worker, last: usize) void {
        for (0..last + 1) |term| self.sum += term;
    }

    fn finish(self: Worker) void {
        self.thread.join();
    }
};

pub fn main() !void {
    var workers: [3]Worker = @splat(.{});
    for (&workers, 2..) |*worker, last| worker.thread = try .spawn(.{}, Worker.run, .{ worker, last });
    workers[0].finish();
    for (workers[1..]) |worker| worker.thread.join();
    for (workers) |worker| std.debug.print("{d} ", .{worker.sum});
}
