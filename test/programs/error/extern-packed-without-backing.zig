const Register = extern union {
    raw: u8,
    bits: packed struct { low: u4, high: u4 },
};

pub fn main() void {
    _ = Register{ .raw = 1 };
}
