fn pad(comptime width: usize) void {
    _ = width;
}

fn show(text: []const u8) void {
    pad(text.len);
}

pub fn main() void {
    show("ab");
}
