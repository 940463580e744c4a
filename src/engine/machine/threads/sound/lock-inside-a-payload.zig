const std = @import("std");

const Session = struct { mutex: std.Io.Mutex = .init, requests: u32 = 0 };

var state: union(enum) { closed, open: Session } = .{ .open = .{} };
var spare: ?Session = .{};
var attempt: error{Refused}!Session = .{};
var bytes: ?std.atomic.Value(u32) = .init(0);
var plain: ?u32 = 0;

fn count(io: std.Io, session: *Session) void {
    session.mutex.lockUncancelable(io);
    defer session.mutex.unlock(io);
    session.requests += 1;
}

fn serve(io: std.Io) void {
    switch (state) {
        .open => |*session| count(io, session),
        .closed => {},
    }
    if (state == .open) count(io, &state.open);
    if (spare) |*session| count(io, session);
    if (spare != null) count(io, &spare.?);
    if (attempt) |*session| count(io, session) else |_| {}
    _ = bytes.?.fetchAdd(1, .monotonic);
    _ = @atomicRmw(u32, &plain.?, .Add, 1, .monotonic);
}

pub fn main(init: std.process.Init) !void {
    var other = init.io.async(serve, .{init.io});
    serve(init.io);
    other.await(init.io);
    std.debug.print("{d} {d} {d} {d} {d}\n", .{ state.open.requests, spare.?.requests, (try attempt).requests, bytes.?.raw, plain.? });
}
