const std = @import("std");

var mutex: std.Io.Mutex = .init;
var stock: u32 = 5;

fn sell(io: std.Io) void {
    mutex.lockUncancelable(io);
    defer mutex.unlock(io);
    stock -= 1;
}

fn count() u32 {
    return stock; // finding: data-race
}

pub fn main(init: std.process.Init) void {
    var sale = init.io.async(sell, .{init.io});
    var counting = init.io.async(count, .{});
    sale.await(init.io);
    _ = counting.await(init.io);
}
