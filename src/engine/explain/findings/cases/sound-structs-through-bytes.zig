const std = @import("std");

const Event = struct { kind: u8, time: u64, key: u16 };

const Queue = struct {
    bytes: [64]u8 align(8) = undefined,
    end: usize = 0,

    fn push(self: *Queue, item: *const anyopaque, size: usize) void {
        const source: [*]const u8 = @ptrCast(item);
        @memcpy(self.bytes[self.end..][0..size], source);
        self.end += size;
    }
};

pub fn main() void {
    var queue: Queue = .{};
    for (1..3) |time| queue.push(&Event{ .kind = 1, .time = time, .key = 9 }, @sizeOf(Event));
    const events = std.mem.bytesAsSlice(Event, queue.bytes[0..queue.end]);
    var back: Event = undefined;
    @memcpy(std.mem.asBytes(&back), queue.bytes[0..@sizeOf(Event)]);
    const again = std.mem.bytesToValue(Event, &std.mem.toBytes(back));
    std.debug.print("{d} {d} {d}\n", .{ events[1].time, back.key, again.kind });
}
