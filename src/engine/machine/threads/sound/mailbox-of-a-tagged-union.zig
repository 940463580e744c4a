const std = @import("std");

const Mailbox = struct {
    mutex: std.Io.Mutex = .init,
    letter: union(enum) { none, number: u64, text: []const u8 } = .none,
    limit: usize = 3,
    ticks: std.atomic.Value(u32) = .init(0),

    fn isBelow(self: *const Mailbox, count: usize) bool {
        return count < self.limit;
    }
};

fn send(io: std.Io, box: *Mailbox) !void {
    var sent: usize = 0;
    while (box.isBelow(sent)) : (try io.sleep(.fromMilliseconds(1), .awake)) {
        _ = box.ticks.fetchAdd(1, .monotonic);
        if (!box.mutex.tryLock()) continue;
        defer box.mutex.unlock(io);
        if (box.letter != .none) continue;
        box.letter = if (sent == 1) .{ .text = "two" } else .{ .number = sent + 1 };
        sent += 1;
    }
}

pub fn main(init: std.process.Init) !void {
    const io = init.io;
    var box: Mailbox = .{};
    var sender = try io.concurrent(send, .{ io, &box });
    defer sender.cancel(io) catch {};
    var taken: usize = 0;
    while (box.isBelow(taken)) : (try io.sleep(.fromMilliseconds(1), .awake)) {
        _ = box.ticks.fetchAdd(1, .monotonic);
        try box.mutex.lock(io);
        defer box.mutex.unlock(io);
        switch (box.letter) {
            .none => continue,
            .number => |number| std.debug.print("{d} ", .{number}),
            .text => |text| std.debug.print("{s} ", .{text}),
        }
        box.letter = .none;
        taken += 1;
    }
}
