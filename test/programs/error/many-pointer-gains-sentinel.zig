fn terminated(bytes: [*]const u8) [*:0]const u8 {
    return bytes[0.. :0];
}

pub fn main() void {
    _ = terminated("ab");
}
