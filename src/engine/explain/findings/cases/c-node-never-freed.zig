const std = @import("std");

const Buoy = struct { depth: u32 };

pub fn main() !void {
    const buoy: *Buoy = @ptrCast(@alignCast(std.c.malloc(@sizeOf(Buoy)) orelse return error.OutOfMemory)); // finding: leak
    buoy.depth = 12;
    _ = std.c.printf("%u\n", buoy.depth);
}
