const std = @import("std");

const Node = struct { value: usize, next: ?*Node };
var top: std.atomic.Value(?*Node) = .init(null);

fn push(gpa: std.mem.Allocator, first: usize) !void {
    for (first..first + 4) |value| {
        const node = try gpa.create(Node);
        node.* = .{ .value = value, .next = top.load(.monotonic) };
        while (top.cmpxchgWeak(node.next, node, .release, .monotonic)) |seen| node.next = seen;
    }
}

pub fn main() !void {
    var debug: std.heap.DebugAllocator(.{}) = .init;
    defer _ = debug.deinit();
    const gpa = debug.allocator();
    const low = try std.Thread.spawn(.{}, push, .{ gpa, 0 });
    defer low.join();
    const high = try std.Thread.spawn(.{}, push, .{ gpa, 10 });
    defer high.join();
    var count: usize = 0;
    var sum: usize = 0;
    while (count < 8) : (try std.Thread.yield()) {
        var next = top.swap(null, .acquire);
        while (next) |node| : (count += 1) {
            sum += node.value;
            next = node.next;
            gpa.destroy(node);
        }
    }
    std.debug.print("{d}\n", .{sum});
}
