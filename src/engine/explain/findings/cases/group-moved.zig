const std = @import("std");

fn ring() void {}

fn startAll(io: std.Io) std.Io.Group {
    var bells: std.Io.Group = .init;
    bells.async(io, ring, .{});
    return bells;
}

pub fn main(init: std.process.Init) !void {
    var group = startAll(init.io);
    try group.await(init.io); // finding: use-after-return
}
