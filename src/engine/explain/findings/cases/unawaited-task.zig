const std = @import("std");

fn fetch(page: u32) !u32 {
    return if (page == 0) error.NoSuchPage else page;
}

fn both(io: std.Io) !u32 {
    var first = io.async(fetch, .{0});
    var second = io.async(fetch, .{1}); // finding: unawaited-task
    const length = try first.await(io);
    return length + try second.await(io);
}

pub fn main(init: std.process.Init) void {
    _ = both(init.io) catch 0;
}
