fn offset(part: []const u8, whole: []const u8) usize {
    return part - whole;
}

pub fn main() void {
    _ = offset("b", "ab");
}
