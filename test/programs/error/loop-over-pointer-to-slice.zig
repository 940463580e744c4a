fn clear(bytes: []u8) void {
    for (&bytes) |*byte| byte.* = 0;
}

pub fn main() void {
    clear(&.{});
}
