const std = @import("std");

const Outcome = union(enum) { sum: u32, late: std.Io.Cancelable!void };

fn add(terms: []const u32) u32 {
    return terms[0] + terms[1];
}

pub fn main(init: std.process.Init) !void {
    var buffer: [2]Outcome = undefined;
    var select: std.Io.Select(Outcome) = .init(init.io, &buffer);
    defer select.cancelDiscard();
    try select.concurrent(.late, std.Io.sleep, .{ init.io, .fromSeconds(30), .awake });
    select.async(.sum, add, .{&.{ 40, 2 }});
    switch (try select.await()) {
        .sum => |sum| std.debug.print("{d}\n", .{sum}),
        .late => std.debug.print("too late\n", .{}),
    }
}
