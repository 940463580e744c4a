const squares = table: {
    var values: []u8 = undefined;
    values[1] = 1;
    break :table values;
};

pub fn main() void {
    _ = squares.len;
}
