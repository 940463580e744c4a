const std = @import("std");

const Guarded = struct {
    backing: std.mem.Allocator,
    const Header = struct { uses: u8, size: usize };
    const Trailer = struct { mark: u8, check: u16 };

    fn alloc(context: *anyopaque, size: usize, _: std.mem.Alignment, _: usize) ?[*]u8 {
        const self: *Guarded = @ptrCast(@alignCast(context));
        const whole = self.backing.alignedAlloc(u8, .@"16", 16 + size + @sizeOf(Trailer)) catch return null;
        @as(*Header, @ptrCast(whole.ptr)).* = .{ .uses = 1, .size = size };
        trailerOf(whole[16..][0..size]).* = .{ .mark = 7, .check = 99 };
        return whole.ptr + 16;
    }

    fn free(context: *anyopaque, memory: []u8, _: std.mem.Alignment, _: usize) void {
        const self: *Guarded = @ptrCast(@alignCast(context));
        const whole: [*]align(16) u8 = @ptrCast(@alignCast(headerOf(memory)));
        self.backing.free(whole[0 .. 16 + headerOf(memory).size + @sizeOf(Trailer)]);
    }

    fn headerOf(memory: []u8) *Header {
        return @ptrCast(@alignCast(memory.ptr - 16));
    }

    fn trailerOf(memory: []u8) *align(1) Trailer {
        return @ptrCast(memory.ptr + memory.len);
    }
};

pub fn main(init: std.process.Init) !void {
    var guarded: Guarded = .{ .backing = init.gpa };
    const Allocator = std.mem.Allocator;
    const gpa: Allocator = .{ .ptr = &guarded, .vtable = &.{ .alloc = Guarded.alloc, .free = Guarded.free, .resize = Allocator.noResize, .remap = Allocator.noRemap } };
    const text = try gpa.dupe(u8, "abc");
    defer gpa.free(text);
    Guarded.headerOf(text).uses += 1;
    Guarded.trailerOf(text).check += 1;
    std.debug.print("{d} {d}\n", .{ Guarded.headerOf(text).uses, Guarded.trailerOf(text).check });
}
