const std = @import("std");

fn descend(io: std.Io, depth: u8, trail: *[3]u8, bottom: *std.Io.Event) (std.Io.Cancelable || std.Io.ConcurrentError)!void {
    errdefer trail[depth] = 'x';
    if (depth == 2) {
        bottom.set(io);
        return io.sleep(.fromSeconds(1000), .awake);
    }
    var inner = try io.concurrent(descend, .{ io, depth + 1, trail, bottom });
    return inner.await(io);
}

pub fn main(init: std.process.Init) !void {
    var trail = "...".*;
    var bottom: std.Io.Event = .unset;
    var outer = try init.io.concurrent(descend, .{ init.io, 0, &trail, &bottom });
    bottom.waitUncancelable(init.io);
    const result = outer.cancel(init.io);
    std.debug.print("{!} {s}\n", .{ result, trail });
}
