const std = @import("std");

fn show(text: []const u8) void {
    std.debug.print("{s}\n", .{text});
}

pub fn main(init: std.process.Init) !void {
    const text = try init.gpa.dupe(u8, "soon");
    const printer = try std.Thread.spawn(.{}, show, .{text});
    printer.detach();
    try init.io.sleep(.fromSeconds(1), .awake);
    init.gpa.free(text); // finding: data-race
}
