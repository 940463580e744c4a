/// Our own `Io` needs no `Timeout` built, which would be most of the work of a loop that sleeps.
pub fn sleep(io: Io, duration: Duration, clock: Clock) Cancelable!void {
    const tasks = @import("Io/Threaded/tasks.zig");
    if (io.vtable.sleep != &tasks.sleep or tasks.cancelation != null) return @"std.sleep"(io, duration, clock);
    @import("host.zig").waitOnAddress(null, duration.nanoseconds);
}
