const std = @import("std");

extern "c" fn strdup(text: [*:0]const u8) [*:0]u8;

pub fn main(init: std.process.Init) void {
    const name = std.mem.span(strdup("otter"));
    init.gpa.free(name); // finding: invalid-free
}
