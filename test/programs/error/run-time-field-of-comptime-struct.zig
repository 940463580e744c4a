const Column = struct { Type: type, width: u8 };

fn column(width: u8) void {
    _ = Column{
        .Type = u8,
        .width = width,
    };
}

pub fn main() void {
    column(1);
}
