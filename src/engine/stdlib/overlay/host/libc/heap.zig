//! `malloc`'s heap, which is `c_allocator`'s too, so that either can free what the other gave.
const std = @import("../std.zig");
const hooks = @import("../heap/hooks.zig");

pub const alignment = 16;
const any_alignment = 0;

var identity: u8 = 0;

/// Its own `ptr` keeps it from taking the name that the program has for `c_allocator`.
const allocator: std.mem.Allocator = .{ .ptr = &identity, .vtable = std.heap.c_allocator.vtable };

pub fn product(count: usize, size: usize) ?usize {
    const total, const overflow = @mulWithOverflow(count, size);
    return if (overflow == 0) total else null;
}

pub fn allocate(size: usize, byte_units: usize) ?[*]u8 {
    const block = hooks.heapAllocate(.c, size, byte_units) orelse return null;
    return hooks.allocated(allocator.ptr, allocator.vtable, block, size, any_alignment);
}

/// C frees by address alone, so the length is the machine's to know.
fn rest(pointer: *anyopaque) []u8 {
    return @as([*]u8, @ptrCast(pointer))[0..hooks.bytesFrom(pointer)];
}

pub fn release(pointer: *anyopaque) void {
    const memory = rest(pointer);
    if (hooks.willFree(allocator.ptr, allocator.vtable, memory, false, any_alignment) != null) _ = hooks.heapFree(.c, memory);
}

pub fn reallocate(pointer: *anyopaque, size: usize) ?*anyopaque {
    const old = rest(pointer);
    if (allocator.rawResize(old, .@"16", size, 0)) return pointer;
    const new = allocate(size, alignment) orelse return null;
    hooks.inheritType(new, pointer);
    const kept = @min(old.len, size);
    @memcpy(new[0..kept], old[0..kept]);
    release(pointer);
    return new;
}
