extern "c" fn memcpy(to: [*]u8, from: [*]const u8, count: usize) [*]u8;

pub fn main() void {
    var word = "otters".*;
    _ = memcpy(word[1..], &word, 4); // finding: noalias-violation
}
