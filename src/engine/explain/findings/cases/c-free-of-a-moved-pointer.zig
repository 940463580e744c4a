const c = @cImport({
    @cInclude("stdlib.h");
    @cInclude("string.h");
});

pub fn main() void {
    var name = c.strdup("  otter");
    while (name[0] == ' ') name += 1;
    c.free(name); // finding: invalid-free
}
