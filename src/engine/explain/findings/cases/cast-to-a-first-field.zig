const Animal = struct { legs: u8 };
const Cat = struct { animal: Animal, lives: u32 };
var cat: Cat = .{ .animal = .{ .legs = 4 }, .lives = 9 };

pub fn main() u8 {
    const animal: *Animal = @ptrCast(&cat);
    return animal.legs - 9; // finding: wrong-pointer-type
}
