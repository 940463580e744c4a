const Flags = packed struct {
    mode: enum { read, write },
};

pub fn main() void {
    _ = Flags{ .mode = .read };
}
