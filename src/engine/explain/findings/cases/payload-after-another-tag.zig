const std = @import("std");

const Door = union(enum) { open: u32, locked: u32 };

pub fn main() void {
    var door: Door = .{ .open = 40 };
    const angle = &door.open;
    door = .{ .locked = 1234 };
    std.debug.print("{d} degrees\n", .{angle.*}); // finding: stale-payload
}
