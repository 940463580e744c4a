const hooks = @import("hooks.zig");

pub fn reset(arena: *ArenaAllocator, mode: ResetMode) bool {
    if (!@inComptime()) {
        var next = arena.state.used_list;
        while (next) |node| : (next = node.next) hooks.willReset(node.allocatedSliceUnsafe());
    }
    return @"std.reset"(arena, mode);
}

fn free(ctx: *anyopaque, memory: []u8, alignment: Alignment, ret_addr: usize) void {
    const arena: *ArenaAllocator = @ptrCast(@alignCast(ctx));
    if (!@inComptime() and !arena.owns(memory)) return hooks.notOwned();
    @"std.free"(ctx, memory, alignment, ret_addr);
}

fn owns(arena: *ArenaAllocator, memory: []u8) bool {
    var next = arena.loadFirstNode();
    while (next) |node| : (next = node.next) {
        if (@intFromPtr(memory.ptr) -% @intFromPtr(node) < @atomicLoad(Node.Size, &node.size, .monotonic).toInt()) return true;
    }
    return false;
}
