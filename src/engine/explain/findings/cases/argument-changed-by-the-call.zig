// options: zig 0.14
const Pair = struct { left: u64, right: u64 };

fn flip(result: *Pair, pair: Pair) void {
    result.left = pair.right;
    result.right = pair.left;
}

pub fn main() void {
    var pair: Pair = .{ .left = 1, .right = 2 };
    flip(&pair, pair); // finding: parameter-alias
}
