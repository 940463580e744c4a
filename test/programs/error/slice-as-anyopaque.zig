pub fn main() void {
    const text: []const u8 = "ab";
    const context: *const anyopaque = text;
    _ = context;
}
