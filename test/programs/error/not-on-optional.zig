fn isMissing(value: ?bool) bool {
    return !value;
}

pub fn main() void {
    _ = isMissing(null);
}
