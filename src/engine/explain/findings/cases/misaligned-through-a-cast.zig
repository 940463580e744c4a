pub fn main() void {
    var frame: [6]u8 align(2) = @splat(0);
    var cursor: *u8 = &frame[3];
    const wide: **u16 = @ptrCast(&cursor);
    const port = wide.*;
    port.* = 80; // finding: misaligned-access
}
