fn shorten(length: u8, by: u8) u8 {
    @setRuntimeSafety(false);
    return length - by; // finding: unchecked-illegal-behavior
}

pub fn main() void {
    _ = shorten(3, 5);
}
