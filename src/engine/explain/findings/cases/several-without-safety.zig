// options: keep-going
const Value = union(enum) { whole: u32, real: f32 };

pub fn main() void {
    @setRuntimeSafety(false);
    var value: Value = .{ .whole = 2 };
    var rows = [_][2]u8{ .{ 1, 2 }, .{ 3, 4 } };
    rows[0][value.whole] = 0; // finding: unchecked-illegal-behavior
    value.real = 1; // finding: unchecked-illegal-behavior
    if (rows[1][0] == 0) unreachable; // finding: unchecked-illegal-behavior
}
