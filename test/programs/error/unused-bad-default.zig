const User = struct {
    name: []u8 = "nobody",
};

pub fn main() void {
    var name = "ada".*;
    _ = User{ .name = &name };
}
