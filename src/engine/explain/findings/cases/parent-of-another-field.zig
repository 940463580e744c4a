const Link = struct { next: ?*Link = null };
const Page = struct { number: usize, by_age: Link = .{}, by_size: Link = .{} };

pub fn main() void {
    var pages = [_]Page{ .{ .number = 1 }, .{ .number = 2 } };
    const link = &pages[1].by_size;
    const page: *Page = @fieldParentPtr("by_age", link);
    if (page.number == 2) return; // finding: wrong-pointer-type
}
