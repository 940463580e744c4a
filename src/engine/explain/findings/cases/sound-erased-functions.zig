const std = @import("std");

const Counter = struct {
    total: u32 = 0,

    fn add(self: *Counter, amounts: []const u32) error{Full}!void {
        for (amounts) |amount| self.total += amount;
    }

    fn find(self: *Counter, _: usize) ?*u32 {
        return &self.total;
    }
};

pub fn main() !void {
    var counter: Counter = .{};
    var add: *const fn (*anyopaque, []const u32) anyerror!void = @ptrCast(&Counter.add);
    const find: *const fn (?*anyopaque, u64) ?*anyopaque = @ptrCast(&Counter.find);
    _ = &add;
    try add(&counter, &.{ 1, 2 });
    const total: *u32 = @ptrCast(@alignCast(find(&counter, 0).?));
    std.debug.print("{d}\n", .{total.*});
}
