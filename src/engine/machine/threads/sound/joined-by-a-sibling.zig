const std = @import("std");

const Baton = struct {
    laps: u32 = 0,

    pub fn format(self: *const Baton, writer: *std.Io.Writer) !void {
        for (0..self.laps) |_| try writer.writeByte('|');
    }
};

fn run(before: ?std.Thread, baton: *Baton) void {
    if (before) |runner| runner.join();
    baton.laps += 1;
    std.debug.print("{f}\n", .{baton});
}

pub fn main() !void {
    var baton: Baton = .{};
    var last: ?std.Thread = null;
    for (0..4) |_| last = try std.Thread.spawn(.{}, run, .{ last, &baton });
    run(last, &baton);
}
