const std = @import("std");

const Mailbox = struct {
    letter: u8 = 0,
    is_full: std.atomic.Value(bool) = .init(false),
};

fn post(box: *Mailbox) void {
    box.letter = 'z';
    box.is_full.store(true, .release);
}

pub fn main() !void {
    var box: Mailbox = .{};
    const postman = try std.Thread.spawn(.{}, post, .{&box});
    defer postman.join();
    while (!box.is_full.load(.monotonic)) try std.Thread.yield();
    std.debug.print("{c}\n", .{box.letter}); // finding: data-race
}
