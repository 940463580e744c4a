const Circle = struct { radius: f32 };
const Label = struct { length: u32 };

fn lengthOf(context: *anyopaque) u32 {
    const label: *Label = @ptrCast(@alignCast(context));
    return label.length; // finding: wrong-pointer-type
}

pub fn main() void {
    var circle: Circle = .{ .radius = 1.5 };
    _ = lengthOf(&circle);
}
