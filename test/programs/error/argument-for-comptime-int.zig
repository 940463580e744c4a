fn same(a: anytype, b: @TypeOf(a)) bool {
    return a == b;
}

fn count() usize {
    return 2;
}

pub fn main() void {
    _ = same(2, count());
}
