const std = @import("std");

pub fn main(init: std.process.Init) !void {
    var order: std.StringArrayHashMapUnmanaged(void) = .empty;
    defer order.deinit(init.gpa);
    var word = "cat".*;
    try order.put(init.gpa, &word, {});
    order.clearRetainingCapacity();
    word[0] = 'b';
    try order.put(init.gpa, &word, {});
    word[0] = 'r'; // finding: map-key-changed
    _ = order.contains("cat");
}
