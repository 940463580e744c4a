fn rest(text: *[]const u8) []const u8 {
    return text[1..];
}

pub fn main() void {
    var text: []const u8 = "ab";
    _ = rest(&text);
}
