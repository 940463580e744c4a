const std = @import("std");

fn sort(io: std.Io, items: []u16, spare: []u16) void {
    if (items.len < 4) return std.mem.sort(u16, items, {}, std.sort.asc(u16));
    const half = items.len / 2;
    var lower = io.async(sort, .{ io, items[0..half], spare[0..half] });
    sort(io, items[half..], spare[half..]);
    lower.await(io);
    var left: usize = 0;
    var right = half;
    for (spare) |*slot| {
        const from = if (right == items.len or (left < half and items[left] < items[right])) &left else &right;
        slot.* = items[from.*];
        from.* += 1;
    }
    @memcpy(items, spare);
}

pub fn main(init: std.process.Init) void {
    var items: [20]u16 = undefined;
    var spare: [20]u16 = undefined;
    for (&items, 0..) |*item, at| item.* = @intCast(at * 7 % 20);
    sort(init.io, &items, &spare);
    std.debug.print("{any}\n", .{items});
}
