const std = @import("std");

pub fn main(init: std.process.Init) !void {
    var line: [4]u8 = "a b ".*;
    var seen: std.StringHashMap(u8) = .init(init.gpa);
    defer seen.deinit();
    var order: std.StringArrayHashMapUnmanaged(void) = .empty;
    defer order.deinit(init.gpa);
    for ("cd") |letter| {
        line[0] = letter;
        seen.clearAndFree();
        order.clearRetainingCapacity();
        try seen.put(line[0..1], 1);
        try order.put(init.gpa, line[0..1], {});
        line[0] = 'z';
        line[0] = letter;
        std.debug.print("{} ", .{seen.contains(&.{letter})});
    }
    @memset(&line, 0);
}
