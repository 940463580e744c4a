pub fn main() void {
    var byte: u8 = 0xff;
    const enabled: *bool = @ptrCast(&byte);
    if (enabled.*) return; // finding: invalid-value
}
