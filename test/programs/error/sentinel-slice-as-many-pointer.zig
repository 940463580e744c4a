fn start(text: [:0]const u8) [*]const u8 {
    return text;
}

pub fn main() void {
    _ = start("ab");
}
