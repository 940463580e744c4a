fn even(n: anytype) !bool {
    return n == 0 or try odd(n - 1);
}

fn odd(n: anytype) !bool {
    return n != 0 and even(n - 1) catch false;
}

pub fn main() !void {
    _ = try even(@as(u8, 4));
}
