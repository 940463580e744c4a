//! The general-purpose allocators that keep no state: each is a numbered heap of the machine's.
const std = @import("../std.zig");
const hooks = @import("hooks.zig");
const Alignment = std.mem.Alignment;

/// std has `undefined` here, but printing or comparing an allocator is no bug of the user's.
const no_state: *anyopaque = @ptrFromInt(0xaaaa_aaaa_aaaa_aaaa);

pub fn Numbered(comptime heap: hooks.Heap) type {
    return struct {
        pub const vtable: std.mem.Allocator.VTable = .{ .alloc = alloc, .resize = resize, .remap = remap, .free = free };
        pub const allocator: std.mem.Allocator = .{ .ptr = no_state, .vtable = &vtable };

        fn alloc(_: *anyopaque, len: usize, alignment: Alignment, _: usize) ?[*]u8 {
            // Real pages are aligned to 4096. A smaller block is aligned to its size, so that it wastes little.
            const least: usize = if (heap == .page) @as(usize, 1) << @min(64 - @clz(len), 12) else 1;
            return hooks.heapAllocate(heap, len, @max(least, alignment.toByteUnits()));
        }

        fn resize(_: *anyopaque, memory: []u8, _: Alignment, new_len: usize, _: usize) bool {
            return hooks.heapShrink(heap, memory, new_len);
        }

        fn remap(_: *anyopaque, memory: []u8, _: Alignment, new_len: usize, _: usize) ?[*]u8 {
            return if (hooks.heapShrink(heap, memory, new_len)) memory.ptr else null;
        }

        fn free(_: *anyopaque, memory: []u8, _: Alignment, _: usize) void {
            _ = hooks.heapFree(heap, memory);
        }
    };
}
