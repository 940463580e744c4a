fn sum(first: u32, ...) u32 {
    return first;
}

pub fn main() void {
    _ = sum(1, 2, 3);
}
