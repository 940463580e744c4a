fn lane(vector: @Vector(2, f32), index: usize) f32 {
    return vector[index];
}

pub fn main() void {
    _ = lane(.{ 1, 2 }, 1);
}
