const std = @import("std");

const List = std.DoublyLinkedList;
const Job = struct { done: bool = false, id: u64, queue: List.Node = .{}, owner: List.Node = .{} };

pub fn main(init: std.process.Init) !void {
    var queue: List = .{};
    var owned: List = .{};
    var local = [_]Job{ .{ .id = 1 }, .{ .id = 2 } };
    const boxed = try init.gpa.create(struct { flag: u8, job: ?Job });
    defer init.gpa.destroy(boxed);
    boxed.job = .{ .id = 4 };
    for ([_]*Job{ &local[1], &boxed.job.?, &local[0] }) |job| {
        queue.append(&job.queue);
        owned.prepend(&job.owner);
    }
    while (queue.popFirst()) |node| {
        const job: *Job = @fieldParentPtr("queue", node);
        job.done = true;
        const last: *Job = @fieldParentPtr("owner", owned.pop().?);
        std.debug.print("{d} {}\n", .{ job.id, last.done });
    }
}
