//! How allocators and containers tell the machine what they do. A hook that returns null has reported a
//! fault, and the run is keeping going: the operation is skipped.

/// Numbers for the general-purpose allocators that std has one of.
pub const Heap = enum(u32) { none, page, smp, c, mapped, bookkeeping = 15, _ };

pub extern "host" fn newHeap() Heap;
pub extern "host" fn heapAllocate(heap: Heap, len: usize, alignment: usize) ?[*]u8;
/// Never grows a block, so that a stale pointer fails on every run.
pub extern "host" fn heapShrink(heap: Heap, memory: []u8, new_len: usize) bool;
pub extern "host" fn heapFree(heap: Heap, memory: []u8) bool;
/// How much of its block lies at and after `pointer`.
pub extern "host" fn bytesFrom(pointer: *anyopaque) usize;
pub extern "host" fn inheritType(successor: *anyopaque, block: *anyopaque) void;
pub extern "host" fn heapCount(heap: Heap) usize;
/// Stops accounting for what is left in the heap, after reporting it as leaked or not.
pub extern "host" fn heapClose(heap: Heap, report_leaks: bool) void;

/// Makes the result of an allocator a block of its own, and returns the pointer to that block.
pub extern "host" fn allocated(context: *anyopaque, vtable: *const anyopaque, result: [*]u8, len: usize, alignment: usize) [*]u8;
/// Checks that the allocator owns `memory`, and returns the pointer that it knows it by.
pub extern "host" fn willResize(context: *anyopaque, vtable: *const anyopaque, memory: []u8) ?[*]u8;
pub extern "host" fn resized(context: *anyopaque, vtable: *const anyopaque, memory: []u8, result: [*]u8, len: usize, alignment: usize) [*]u8;
/// Like `willResize`, and ends the block.
pub extern "host" fn willFree(context: *anyopaque, vtable: *const anyopaque, memory: []u8, poison: bool, alignment: usize) ?[*]u8;
/// Reports that the block of the last `willFree` belongs to another allocator of the same type.
pub extern "host" fn notOwned() void;
/// Ends every allocation that was cut from `memory`.
pub extern "host" fn willReset(memory: []u8) void;

pub extern "host" fn poolCreated(pool: *anyopaque, item: [*]u8, len: usize) [*]u8;
pub extern "host" fn poolWillDestroy(pool: *anyopaque, item: []u8) ?[*]u8;

/// Watches the bytes behind a map's slice keys. Without `metadata`, a key that isn't undefined is in use.
pub extern "host" fn watchKeys(keys: *anyopaque, metadata: ?*anyopaque, count: usize, element_size: usize) void;
extern "host" fn describeColumn(name: []const u8, items: *anyopaque, count: usize) void;

/// Names one of the arrays in a container's allocation, for the diagram. The result's type tells the machine its type.
pub fn column(comptime T: type, name: []const u8, items: [*]align(1) T, count: usize) [*]align(1) T {
    if (@sizeOf(T) != 0) describeColumn(name, @ptrCast(items), count);
    return items;
}

/// The size of an element if `T` is a slice, else 0.
pub fn sliceElementSize(comptime T: type) usize {
    const info = @typeInfo(T);
    return if (info == .pointer and info.pointer.size == .slice) @sizeOf(info.pointer.child) else 0;
}
