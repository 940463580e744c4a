const Link = struct { next: ?*Link = null };
const Page = struct { number: usize, by_age: Link = .{}, by_size: Link = .{} };

pub fn main() void {
    var only: Page = .{ .number = 1 };
    const page: *Page = @fieldParentPtr("by_size", &only.by_age);
    if (page.number == 2) return; // finding: out-of-bounds
}
