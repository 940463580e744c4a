/// What the builtin of that name is rewritten to.
pub fn @"@fence"(comptime order: AtomicOrder) void {
    if (!@inComptime()) @import("host.zig").fence(order);
}

pub fn @"Value.fence"(_: *Self, comptime order: AtomicOrder) void {
    @"@fence"(order);
}
