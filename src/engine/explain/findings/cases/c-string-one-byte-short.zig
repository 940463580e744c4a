extern "c" fn malloc(size: usize) ?[*]u8;
extern "c" fn free(block: [*]u8) void;
extern "c" fn strlen(text: [*:0]const u8) usize;
extern "c" fn strcpy(to: [*]u8, from: [*:0]const u8) [*]u8;

pub fn main() !void {
    const name = malloc(strlen("otter")) orelse return error.OutOfMemory;
    defer free(name);
    _ = strcpy(name, "otter"); // finding: out-of-bounds
}
