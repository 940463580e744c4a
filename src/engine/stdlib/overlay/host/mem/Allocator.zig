//! Every allocator meets here, so this is where allocations become blocks and end.
const hooks = @import("../heap/hooks.zig");

pub fn rawAlloc(a: Allocator, len: usize, alignment: Alignment, ret_addr: usize) ?[*]u8 {
    const result = a.vtable.alloc(a.ptr, len, alignment, ret_addr) orelse return null;
    return if (@inComptime()) result else hooks.allocated(a.ptr, a.vtable, result, len, alignment.toByteUnits());
}

pub fn rawResize(a: Allocator, memory: []u8, alignment: Alignment, new_len: usize, ret_addr: usize) bool {
    if (@inComptime()) return a.vtable.resize(a.ptr, memory, alignment, new_len, ret_addr);
    const known = hooks.willResize(a.ptr, a.vtable, memory) orelse return false;
    if (!a.vtable.resize(a.ptr, known[0..memory.len], alignment, new_len, ret_addr)) return false;
    _ = hooks.resized(a.ptr, a.vtable, memory, memory.ptr, new_len, alignment.toByteUnits());
    return true;
}

pub fn rawRemap(a: Allocator, memory: []u8, alignment: Alignment, new_len: usize, ret_addr: usize) ?[*]u8 {
    if (@inComptime()) return a.vtable.remap(a.ptr, memory, alignment, new_len, ret_addr);
    const known = hooks.willResize(a.ptr, a.vtable, memory) orelse return null;
    const result = a.vtable.remap(a.ptr, known[0..memory.len], alignment, new_len, ret_addr) orelse return null;
    return hooks.resized(a.ptr, a.vtable, memory, result, new_len, alignment.toByteUnits());
}

pub fn rawFree(a: Allocator, memory: []u8, alignment: Alignment, ret_addr: usize) void {
    checkedFree(a, memory, alignment, ret_addr, false);
}

/// The bytes are poisoned only after the check, so that a bad free is reported as one and not as a bad write.
pub fn free(self: Allocator, memory: anytype) void {
    const info = @typeInfo(@TypeOf(memory)).pointer;
    if (@inComptime() or info.size != .slice) return @"std.free"(self, memory);
    const size = (memory.len + @intFromBool(info.sentinel_ptr != null)) * @sizeOf(info.child);
    if (size == 0) return;
    const bytes: [*]u8 = @ptrCast(@constCast(memory.ptr));
    checkedFree(self, bytes[0..size], comptime .fromByteUnits(info.alignment orelse @alignOf(info.child)), @returnAddress(), true);
}

fn checkedFree(a: Allocator, memory: []u8, alignment: Alignment, ret_addr: usize, poison: bool) void {
    const known = if (@inComptime()) memory.ptr else hooks.willFree(a.ptr, a.vtable, memory, poison, alignment.toByteUnits()) orelse return;
    a.vtable.free(a.ptr, known[0..memory.len], alignment, ret_addr);
}
