// options: zig 0.14
const std = @import("std");

fn note(allocator: std.mem.Allocator) !void {
    _ = try allocator.dupe(u8, "memo"); // finding: data-race
}

pub fn main() !void {
    var arena = std.heap.ArenaAllocator.init(std.heap.page_allocator);
    defer arena.deinit();
    const first = try std.Thread.spawn(.{}, note, .{arena.allocator()});
    defer first.join();
    const second = try std.Thread.spawn(.{}, note, .{arena.allocator()});
    defer second.join();
}
