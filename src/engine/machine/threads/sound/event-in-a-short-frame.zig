const std = @import("std");

const Request = struct { done: std.Io.Event = .unset, answer: u32 };

fn serve(io: std.Io, request: *Request) void {
    request.answer *= 2;
    request.done.set(io);
}

fn ask(io: std.Io, question: u32) !u32 {
    var request: Request = .{ .answer = question };
    (try std.Thread.spawn(.{}, serve, .{ io, &request })).detach();
    try request.done.wait(io);
    return request.answer;
}

pub fn main(init: std.process.Init) !void {
    std.debug.print("{d}\n", .{try ask(init.io, try ask(init.io, try ask(init.io, 5)))});
}
