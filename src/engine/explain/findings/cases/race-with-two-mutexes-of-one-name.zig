const std = @import("std");

var stock: u32 = 9;

fn sell(io: std.Io) void {
    var mutex: std.Io.Mutex = .init;
    mutex.lockUncancelable(io);
    defer mutex.unlock(io);
    stock -= 1; // finding: data-race
}

pub fn main(init: std.process.Init) void {
    var sale = init.io.async(sell, .{init.io});
    defer sale.await(init.io);
    var mutex: std.Io.Mutex = .init;
    mutex.lockUncancelable(init.io);
    defer mutex.unlock(init.io);
    stock += 5;
}
