const std = @import("std");

const Sample = extern struct { channel: u8, value: u64, gain: u16 };

pub fn main(init: std.process.Init) !void {
    const io = init.io;
    const file = try std.Io.Dir.cwd().createFile(io, "samples", .{});
    defer std.Io.Dir.cwd().deleteFile(io, "samples") catch {};
    defer file.close(io);
    const samples = try init.gpa.alloc(Sample, 2);
    defer init.gpa.free(samples);
    for (samples, 0..) |*sample, index| sample.* = .{ .channel = 1, .value = index, .gain = 2 };
    try file.writeStreamingAll(io, std.mem.sliceAsBytes(samples));
    var buffer: [32]u8 = undefined;
    var writer = file.writerStreaming(io, &buffer);
    try writer.interface.writeStruct(samples[1], .big);
    try writer.interface.writeAll(&std.mem.toBytes(samples[0]));
    try writer.interface.flush();
    std.debug.print("{d}\n", .{try file.length(io)});
}
