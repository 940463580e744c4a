const std = @import("std");

fn answer() u8 {
    return 42;
}

pub fn main(init: std.process.Init) void {
    var future = init.io.async(answer, .{});
    var copy = future;
    _ = future.await(init.io);
    _ = copy.await(init.io); // finding: use-after-join
}
