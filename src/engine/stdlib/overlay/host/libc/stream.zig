//! The three standard streams. They have no buffer, so that output shows at the step that printed it.
const host = @import("../host.zig");

pub const Stream = extern struct { handle: i32 };

pub var standard = [_]Stream{ .{ .handle = 0 }, .{ .handle = 1 }, .{ .handle = 2 } };

/// Whether all of it was written.
pub fn write(stream: *allowzero const Stream, text: []const u8) bool {
    return text.len == 0 or host.write(stream.handle, text, host.streaming) >= 0;
}

pub fn readByte(stream: *allowzero const Stream) ?u8 {
    var byte: [1]u8 = undefined;
    return if (host.read(stream.handle, &byte, host.streaming) == 1) byte[0] else null;
}
