const std = @import("std");

const Suit = enum(u8) { clubs, hearts };

pub fn main() void {
    var saved = [_]u8{4};
    const suit = std.mem.bytesToValue(Suit, &saved);
    if (suit != .clubs) return; // finding: invalid-value
}
