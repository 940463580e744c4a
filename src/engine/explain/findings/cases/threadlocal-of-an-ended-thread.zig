const std = @import("std");

threadlocal var last_error: u16 = 0;
var reported: *const u16 = undefined;

fn attempt() void {
    last_error = 404;
    reported = &last_error;
}

pub fn main() !void {
    (try std.Thread.spawn(.{}, attempt, .{})).join();
    std.debug.print("{d}\n", .{reported.*}); // finding: use-after-return
}
