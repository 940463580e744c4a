fn list(depth: u8) !void {
    if (depth == 0) return error.TooDeep;
    try item(depth - 1);
}

fn item(depth: u8) !void {
    return list(depth);
}

pub fn main() !void {
    try list(2);
}
