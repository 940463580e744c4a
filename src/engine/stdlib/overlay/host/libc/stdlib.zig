//! C's `stdlib.h`, with the types that `@cImport` gives it.
const std = @import("../std.zig");
const host = @import("../host.zig");
const heap = @import("heap.zig");

pub const EXIT_SUCCESS: c_int = 0;
pub const EXIT_FAILURE: c_int = 1;

pub fn malloc(size: usize) callconv(.c) ?*anyopaque {
    return heap.allocate(size, heap.alignment);
}

pub fn calloc(count: usize, size: usize) callconv(.c) ?*anyopaque {
    const total = heap.product(count, size) orelse return null;
    const block = heap.allocate(total, heap.alignment) orelse return null;
    @memset(block[0..total], 0);
    return block;
}

pub fn realloc(pointer: ?*anyopaque, size: usize) callconv(.c) ?*anyopaque {
    const old = pointer orelse return malloc(size);
    if (size != 0) return heap.reallocate(old, size);
    heap.release(old);
    return null;
}

pub fn reallocarray(pointer: ?*anyopaque, count: usize, size: usize) callconv(.c) ?*anyopaque {
    return realloc(pointer, heap.product(count, size) orelse return null);
}

pub fn aligned_alloc(alignment: usize, size: usize) callconv(.c) ?*anyopaque {
    return if (@popCount(alignment) == 1) heap.allocate(size, @max(alignment, heap.alignment)) else null;
}

pub fn posix_memalign(result: [*c]?*anyopaque, alignment: usize, size: usize) callconv(.c) c_int {
    const invalid, const no_memory = .{ 22, 12 };
    if (@popCount(alignment) != 1 or alignment < @sizeOf(usize)) return invalid;
    result.* = aligned_alloc(alignment, size) orelse return no_memory;
    return 0;
}

pub fn free(pointer: ?*anyopaque) callconv(.c) void {
    heap.release(pointer orelse return);
}

pub fn exit(status: c_int) callconv(.c) noreturn {
    host.exit(@truncate(@as(c_uint, @bitCast(status))));
}

pub fn abort() callconv(.c) noreturn {
    std.process.abort();
}

pub fn abs(value: c_int) callconv(.c) c_int {
    return if (value < 0) -%value else value;
}

pub fn atol(text: [*c]const u8) callconv(.c) c_long {
    var at: [*]allowzero const u8 = text;
    while (std.ascii.isWhitespace(at[0])) at += 1;
    const sign: c_long = if (at[0] == '-') -1 else 1;
    if (at[0] == '-' or at[0] == '+') at += 1;
    var value: c_long = 0;
    while (std.ascii.isDigit(at[0])) : (at += 1) value = value *| 10 +| sign * (at[0] - '0');
    return value;
}

pub fn atoi(text: [*c]const u8) callconv(.c) c_int {
    return @truncate(atol(text));
}
