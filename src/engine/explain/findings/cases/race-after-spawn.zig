const std = @import("std");

fn greet(name: *const []const u8) void {
    std.debug.print("hello, {s}\n", .{name.*}); // finding: data-race
}

pub fn main(init: std.process.Init) void {
    var name: []const u8 = "nobody";
    var greeting = init.io.async(greet, .{&name});
    name = "Ada";
    greeting.await(init.io);
}
