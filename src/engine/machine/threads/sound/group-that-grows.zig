const std = @import("std");

var visits: [15]u8 = @splat(0);

fn visit(io: std.Io, group: *std.Io.Group, node: usize) void {
    if (node >= visits.len) return;
    visits[node] = if (node == 0) 1 else visits[(node - 1) / 2] + 1;
    for (1..3) |side| group.async(io, visit, .{ io, group, 2 * node + side });
}

pub fn main(init: std.process.Init) !void {
    var group: std.Io.Group = .init;
    for (0..2) |_| {
        group.async(init.io, visit, .{ init.io, &group, 0 });
        try group.await(init.io);
    }
    std.debug.print("{any}\n", .{visits});
}
