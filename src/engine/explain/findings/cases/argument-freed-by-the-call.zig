// options: zig 0.11
const std = @import("std");

pub fn main() !void {
    var rows = try std.ArrayList([4]u64).initCapacity(std.heap.page_allocator, 1);
    defer rows.deinit();
    rows.appendAssumeCapacity(.{ 1, 2, 3, 4 });
    try rows.append(rows.items[0]); // finding: parameter-alias
}
