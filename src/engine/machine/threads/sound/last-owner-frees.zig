const std = @import("std");

const Shared = struct { owners: std.atomic.Value(u32), notes: [3]u8 };

fn use(gpa: std.mem.Allocator, shared: *Shared, own: usize) void {
    shared.notes[own] = 'a' + @as(u8, @intCast(own));
    if (shared.owners.fetchSub(1, .release) != 1) return;
    _ = shared.owners.load(.acquire);
    std.debug.print("{s}\n", .{shared.notes});
    gpa.destroy(shared);
}

pub fn main(init: std.process.Init) !void {
    const shared = try init.gpa.create(Shared);
    shared.* = .{ .owners = .init(3), .notes = undefined };
    var threads: [3]std.Thread = undefined;
    for (&threads, 0..) |*thread, own| thread.* = try std.Thread.spawn(.{}, use, .{ init.gpa, shared, own });
    for (threads) |thread| thread.join();
}
