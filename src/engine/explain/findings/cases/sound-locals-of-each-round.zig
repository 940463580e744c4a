const std = @import("std");

const Scope = struct { name: u8, outer: ?*const Scope };

pub fn main(init: std.process.Init) !void {
    var current: ?*const Scope = null;
    var words: std.ArrayList([]const u8) = .empty;
    defer words.deinit(init.gpa);
    for ("ab") |name| {
        const outer: Scope = .{ .name = name, .outer = current };
        current = &outer;
        defer current = outer.outer;
        var buffer: [64]u8 = undefined;
        var fixed: std.heap.FixedBufferAllocator = .init(&buffer);
        words.clearRetainingCapacity();
        for ("xy") |inner_name| {
            const inner: Scope = .{ .name = inner_name, .outer = current };
            current = &inner;
            defer current = inner.outer;
            try words.append(init.gpa, try fixed.allocator().dupe(u8, &.{ current.?.outer.?.name, current.?.name }));
        }
        std.debug.print("{s} {s} ", .{ words.items[0], words.items[1] });
    }
}
