inline fn tick() void {}

pub fn main() void {
    var callback = &tick;
    _ = &callback;
    callback();
}
