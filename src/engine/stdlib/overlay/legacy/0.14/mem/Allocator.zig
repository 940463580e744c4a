/// Alignment was a number of bytes.
pub fn alignmentOfBytes(comptime bytes: ?u29) ?Alignment {
    return .fromByteUnits(bytes orelse return null);
}

pub fn alignedAlloc(self: Allocator, comptime T: type, comptime bytes: ?u29, n: usize) Error![]align(bytes orelse @alignOf(T)) T {
    return self.alignedAlloc(T, alignmentOfBytes(bytes), n);
}

pub fn allocWithOptions(
    self: Allocator,
    comptime T: type,
    n: usize,
    comptime bytes: ?u29,
    comptime sentinel: ?T,
) Error!AllocWithOptionsPayload(T, alignmentOfBytes(bytes), sentinel) {
    return self.allocWithOptions(T, n, alignmentOfBytes(bytes), sentinel);
}

/// It took a slice with a sentinel as one without, and so gave back one element too few.
pub fn realloc(self: Allocator, old_mem: anytype, new_n: usize) Error!WithoutSentinel(@TypeOf(old_mem)) {
    return self.realloc(@as(WithoutSentinel(@TypeOf(old_mem)), old_mem), new_n);
}

fn WithoutSentinel(comptime Slice: type) type {
    const info = @typeInfo(Slice).pointer;
    if (info.size == .slice and info.sentinel_ptr == null and !info.is_const) return Slice;
    return []align(info.alignment orelse @alignOf(info.child)) info.child;
}
