const std = @import("std");

fn dashes(gpa: std.mem.Allocator, count: usize) ![]u8 {
    const line = try gpa.alloc(u8, count); // finding: leak
    @memset(line, '-');
    return line;
}

fn rule(gpa: std.mem.Allocator) ![]u8 {
    return dashes(gpa, 4);
}

pub fn main(init: std.process.Init) !void {
    std.debug.print("{s}", .{try rule(init.gpa)});
}
