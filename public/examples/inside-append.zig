const std = @import("std");

pub fn main() !void {
    const gpa = std.heap.page_allocator;
    var ids = try std.ArrayList(u64).initCapacity(gpa, 2);
    defer ids.deinit(gpa);
    try ids.append(gpa, 11);
    try ids.append(gpa, 22);

    try ids.append(gpa, 33);
    std.debug.print("{d}\n", .{ids.capacity});
}
