pub fn main() void {
    @setRuntimeSafety(false);
    var frame: [6]u8 align(2) = @splat(0);
    const port: *u16 = @ptrCast(@alignCast(frame[3..].ptr));
    port.* = 80; // finding: misaligned-access
}
