const std = @import("std");

const Queue = std.Io.Queue([]u8);

fn produce(io: std.Io, gpa: std.mem.Allocator, queue: *Queue) !void {
    defer queue.close(io);
    for (0..6) |number| try queue.putOne(io, try std.fmt.allocPrint(gpa, "parcel {d}", .{number}));
}

fn consume(io: std.Io, gpa: std.mem.Allocator, queue: *Queue) usize {
    var length: usize = 0;
    while (queue.getOne(io)) |text| {
        length += std.mem.trim(u8, text, "p").len;
        gpa.free(text);
    } else |_| return length;
}

pub fn main(init: std.process.Init) !void {
    const io = init.io;
    var buffer: [1][]u8 = undefined;
    var queue: Queue = .init(&buffer);
    var first = try io.concurrent(consume, .{ io, init.gpa, &queue });
    defer _ = first.cancel(io);
    var second = try io.concurrent(consume, .{ io, init.gpa, &queue });
    defer _ = second.cancel(io);
    try produce(io, init.gpa, &queue);
    std.debug.print("{d}\n", .{first.await(io) + second.await(io)});
}
