const std = @import("std");

const Kind = enum(u8) { data = 1, ack = 2, _ };
const Level = enum(u8) { low, high };
const Flags = packed struct(u8) { urgent: bool, class: enum(u2) { a, b, c }, _: u5 };
const Packet = extern struct { kind: Kind, level: Level, flags: Flags, ok: bool, length: u32 align(1) };

pub fn main() void {
    var wire = [_]u8{ 0, 9, 7, 0b101, 1, 3, 0, 0, 0 };
    const packet: *const Packet = @ptrCast(wire[1..]);
    const copy = packet.*;
    const is_known = @intFromEnum(copy.level) <= 1;
    if (packet.kind != .ack and packet.ok and packet.flags.class == .c)
        std.debug.print("{d} {}\n", .{ packet.length, is_known });
    const Word = extern union { whole: u32, halves: [2]u16, real: f32 };
    var word: Word = .{ .real = 1 };
    const half = &word.halves[1];
    word.whole += 1 << 16;
    std.debug.print("{x}\n", .{half.*});
}
