var seed: u32 = 1;

fn current() u32 {
    return seed;
}

const first = current();

pub fn main() void {
    _ = &first;
}
