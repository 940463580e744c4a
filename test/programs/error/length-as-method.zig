pub fn main() void {
    const text: []const u8 = "ab";
    _ = text.len();
}
