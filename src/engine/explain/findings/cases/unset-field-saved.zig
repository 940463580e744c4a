const std = @import("std");

const Score = extern struct { player: u8, points: u32, bonus: u32 };

pub fn main(init: std.process.Init) !void {
    const file = try std.Io.Dir.cwd().createFile(init.io, "scores", .{});
    defer file.close(init.io);
    var score: Score = .{ .player = 1, .points = 20, .bonus = 5 };
    try file.writeStreamingAll(init.io, std.mem.asBytes(&score));
    score.bonus = undefined;
    try file.writeStreamingAll(init.io, std.mem.asBytes(&score)); // finding: use-of-undefined
}
