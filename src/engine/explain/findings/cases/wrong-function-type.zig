fn greet(times: u32, loudly: bool) void {
    _ = .{ times, loudly };
}

pub fn main() void {
    var callback: *const fn (u32) void = undefined;
    callback = @ptrCast(&greet);
    callback(3); // finding: wrong-function-type
}
