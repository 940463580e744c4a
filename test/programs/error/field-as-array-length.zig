const Stack = struct { capacity: u32 };

fn reserve(stack: Stack) void {
    var bytes: [stack.capacity]u8 = undefined;
    _ = &bytes;
}

pub fn main() void {
    reserve(.{ .capacity = 4 });
}
