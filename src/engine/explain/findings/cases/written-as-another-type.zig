const std = @import("std");

const Meter = struct { level: f32 };
const Tally = struct { count: u32 };

fn reset(context: *anyopaque) void {
    const tally: *Tally = @ptrCast(@alignCast(context));
    tally.count = 1; // finding: wrong-pointer-type
}

pub fn main(init: std.process.Init) !void {
    const meter = try init.gpa.create(Meter);
    defer init.gpa.destroy(meter);
    meter.* = .{ .level = 0.5 };
    reset(meter);
    if (meter.level > 0.1) return error.TooLoud;
}
