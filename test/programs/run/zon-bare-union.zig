const std = @import("std");

const Limit = union { bytes: u32, none: void };

pub fn main() void {
    const limit: Limit = @import("limit.zon");
    std.debug.print("{}\n", .{limit.none});
}
