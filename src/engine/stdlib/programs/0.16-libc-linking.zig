const std = @import("std");

const Stream = opaque {};
extern "c" var stdout: *Stream;
extern "c" fn fprintf(stream: *Stream, format: [*:0]const u8, ...) c_int;
extern "c" fn malloc(size: usize) ?[*]u8;
extern fn strlen(text: [*:0]const u8) c_ulong;

const library = struct {
    export var tides: u32 = 2;

    export fn double(value: *const u32) u32 {
        return value.* * 2;
    }

    fn successor(value: u32) callconv(.c) u32 {
        return value + 1;
    }
};

comptime {
    @export(&library.successor, .{ .name = "following" });
}

extern var tides: u32;
extern fn double(value: *const anyopaque) u32;
extern fn following(value: u32) u32;

pub fn main() !void {
    const next: *const fn (u32) callconv(.c) u32 = &following;
    _ = fprintf(stdout, "%u %u %lu\n", double(&tides), next(tides), strlen("reef"));
    const bytes: []u8 = (malloc(3) orelse return error.OutOfMemory)[0..3];
    std.heap.c_allocator.free(bytes);
    std.c.free(try std.heap.c_allocator.create(u64));
    var aligned: ?*anyopaque = null;
    const status = std.c.posix_memalign(&aligned, 256, 10);
    defer std.c.free(aligned);
    _ = std.c.printf("%d %zu\n", status, @intFromPtr(aligned) % 256);
}
