const std = @import("std");

pub fn main(init: std.process.Init) !void {
    var word: std.ArrayList(u8) = .empty;
    try word.appendSlice(init.gpa, "tide");
    const letters = word.items;
    const owned = try word.toOwnedSlice(init.gpa);
    defer init.gpa.free(owned);
    std.debug.print("{s}\n", .{letters}); // finding: use-after-free
}
