pub const Mutex = @import("Thread/locks.zig").Mutex;
pub const Condition = @import("Thread/locks.zig").Condition;
pub const Semaphore = @import("Thread/locks.zig").Semaphore;
pub const RwLock = @import("Thread/locks.zig").RwLock;
pub const ResetEvent = @import("Thread/locks.zig").ResetEvent;
pub const Futex = @import("Thread/locks.zig").Futex;
pub const WaitGroup = @import("Thread/pool.zig").WaitGroup;
pub const Pool = @import("Thread/pool.zig").Pool;

pub fn sleep(nanoseconds: u64) void {
    host.waitOnAddress(null, nanoseconds);
}

pub fn setName(self: Thread, name: []const u8) SetNameError!void {
    return self.setName(@import("legacy.zig").io, name);
}
