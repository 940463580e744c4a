const std = @import("std");

const Ring = struct {
    slots: [4]u32 = undefined,
    head: std.atomic.Value(usize) = .init(0),
    tail: std.atomic.Value(usize) = .init(0),
};

fn produce(ring: *Ring) void {
    for (0..12) |at| {
        while (at - ring.head.load(.acquire) == ring.slots.len) std.atomic.spinLoopHint();
        ring.slots[at % 4] = @intCast(at * at);
        ring.tail.store(at + 1, .release);
    }
}

pub fn main() !void {
    var ring: Ring = .{};
    const producer = try std.Thread.spawn(.{}, produce, .{&ring});
    defer producer.join();
    var sum: u32 = 0;
    for (0..12) |at| {
        while (ring.tail.load(.acquire) == at) std.atomic.spinLoopHint();
        sum += ring.slots[at % 4];
        ring.head.store(at + 1, .release);
    }
    std.debug.print("{d}\n", .{sum});
}
