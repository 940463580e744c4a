const hooks = @import("hooks.zig");

pub const vtable: Allocator.VTable = @import("host_heap.zig").Numbered(.page).vtable;

/// Pages mapped directly belong to no allocator, so they are never leaks.
pub fn map(n: usize, alignment: Alignment) ?[*]u8 {
    defer hooks.heapClose(.mapped, false);
    return hooks.heapAllocate(.mapped, n, @max(alignment.toByteUnits(), page_size_min));
}

pub fn unmap(memory: []align(page_size_min) u8) void {
    _ = hooks.heapFree(.mapped, memory);
}

pub fn realloc(memory: []u8, _: Alignment, new_len: usize, _: bool) ?[*]u8 {
    return if (hooks.heapShrink(.mapped, memory, new_len)) memory.ptr else null;
}
