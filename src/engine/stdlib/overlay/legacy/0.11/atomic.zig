pub const Atomic = Value;
pub const Ordering = std.builtin.AtomicOrder;

pub const @"Value.compareAndSwap" = cmpxchgStrong;
pub const @"Value.tryCompareAndSwap" = cmpxchgWeak;

pub const fence = @"@fence";

pub fn compilerFence(comptime _: Ordering) void {}

pub fn @"Value.loadUnchecked"(self: Self) T {
    return self.raw;
}

pub const @"Value.field.value" = loadUnchecked;

pub fn @"Value.storeUnchecked"(self: *Self, value: T) void {
    self.raw = value;
}
