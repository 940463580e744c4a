const std = @import("std");

const Node = struct { value: u8, next: ?*Node = null };

fn cached(slot: *?u32) *u32 {
    if (slot.*) |*value| return value;
    slot.* = 0;
    return &slot.*.?;
}

pub fn main() void {
    var slot: ?u32 = null;
    cached(&slot).* += 2;
    cached(&slot).* += 3;
    while (slot) |*left| {
        left.* -= 1;
        if (left.* == 0) slot = null;
    }
    var nodes = [_]Node{ .{ .value = 1 }, .{ .value = 2 }, .{ .value = 3 } };
    var head: ?*Node = null;
    var tail = &head;
    for (&nodes) |*node| {
        tail.* = node;
        tail = &node.next;
    }
    var link = &head;
    while (link.*) |*node| {
        const current = node.*;
        if (current.value >= 2) link.* = current.next else link = &current.next;
    }
    std.debug.print("{any} {}\n", .{ slot, head.?.next == null });
}
