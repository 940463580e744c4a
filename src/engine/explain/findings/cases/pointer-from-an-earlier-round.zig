pub fn main() void {
    var last: *const usize = &0;
    for (1..3) |number| {
        const square = number * number;
        if (last.* > square) return; // finding: use-after-scope
        last = &square;
    }
}
