//! Takes the command through compiling, running and explaining, whatever the user's program reached.
const std = @import("std");

pub fn main(init: std.process.Init) !void {
    var list: std.ArrayList(u32) = .empty;
    for (0..3) |n| try list.append(init.gpa, @intCast(n));
    const first = &list.items[0];
    std.debug.print("{any}\n", .{list.items});
    list.deinit(init.gpa);
    first.* += 1;
}
