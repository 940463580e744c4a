const std = @import("std");

const Item = struct { price: u16, stock: u8 };

fn halve(original: Item) void {
    var item = original;
    item.price /= 2;
}

pub fn main() void {
    var shelf = [_]Item{
        .{ .price = 80, .stock = 9 },
        .{ .price = 50, .stock = 1 },
    };
    shelf[1].stock += 1;
    for (shelf) |item| {
        if (item.stock > 5) halve(item);
    }
    for (shelf) |item| {
        std.debug.print("{d} ", .{item.price});
    }
}
