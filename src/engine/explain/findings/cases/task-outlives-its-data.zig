const std = @import("std");

fn total(prices: *const [2]u32) u32 {
    return prices[0] + prices[1]; // finding: use-after-return
}

fn begin(io: std.Io, tip: u32) std.Io.Future(u32) {
    const prices = [2]u32{ 20, tip };
    return io.async(total, .{&prices});
}

pub fn main(init: std.process.Init) void {
    var bill = begin(init.io, 3);
    _ = bill.await(init.io);
}
