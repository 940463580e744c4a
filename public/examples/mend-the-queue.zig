const std = @import("std");

pub fn main(init: std.process.Init) !void {
    const gpa = init.gpa;
    var logs = try std.ArrayList(u8).initCapacity(gpa, 2);
    defer logs.deinit(gpa);
    try logs.appendSlice(gpa, &.{ 40, 15 });

    for (logs.items) |length| {
        if (length > 15) {
            try logs.append(gpa, length - 15);
        }
        std.debug.print("{d} ", .{length});
    }
}
