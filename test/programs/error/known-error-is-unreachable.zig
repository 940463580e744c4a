pub fn main() void {
    const result: anyerror!u8 = error.Empty;
    _ = result catch unreachable;
}
