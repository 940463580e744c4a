//! Threads never switch inside this file unless they wait, so plain fields do for state. The host is told what they order.
const std = @import("../std.zig");
const host = @import("../host.zig");

const everyone = std.math.maxInt(u32);
const TimeoutError = error{Timeout};

fn park(object: *const anyopaque) void {
    host.waitOnAddress(object, host.forever);
}

fn parkUntil(object: *const anyopaque, deadline: u64) TimeoutError!void {
    const now = host.elapsed();
    if (now >= deadline) return error.Timeout;
    host.waitOnAddress(object, deadline - now);
}

fn unpark(object: *const anyopaque, count: u32) void {
    host.wakeAddress(object, count);
}

pub const Futex = struct {
    pub fn wait(word: *const std.atomic.Value(u32), expected: u32) void {
        if (word.raw == expected) park(word);
    }

    pub fn timedWait(word: *const std.atomic.Value(u32), expected: u32, nanoseconds: u64) TimeoutError!void {
        const deadline = host.elapsed() +| nanoseconds;
        while (word.raw == expected) try parkUntil(word, deadline);
    }

    pub fn wake(word: *const std.atomic.Value(u32), count: u32) void {
        unpark(word, count);
    }
};

pub const Mutex = struct {
    owner: ?std.Thread.Id = null,

    pub fn tryLock(self: *Mutex) bool {
        if (self.owner != null) return false;
        self.owner = std.Thread.getCurrentId();
        host.acquire(self);
        return true;
    }

    pub fn lock(self: *Mutex) void {
        if (self.owner == std.Thread.getCurrentId()) @panic("Deadlock detected");
        while (!self.tryLock()) park(self);
    }

    pub fn unlock(self: *Mutex) void {
        std.debug.assert(self.owner == std.Thread.getCurrentId());
        self.owner = null;
        host.release(self);
        unpark(self, 1);
    }

    pub const Recursive = struct {
        mutex: Mutex = .{},
        depth: usize = 0,

        pub const init: Recursive = .{};

        pub fn lock(self: *Recursive) void {
            if (self.mutex.owner != std.Thread.getCurrentId()) self.mutex.lock();
            self.depth += 1;
        }

        pub fn tryLock(self: *Recursive) bool {
            if (self.mutex.owner != std.Thread.getCurrentId() and !self.mutex.tryLock()) return false;
            self.depth += 1;
            return true;
        }

        pub fn unlock(self: *Recursive) void {
            self.depth -= 1;
            if (self.depth == 0) self.mutex.unlock();
        }
    };
};

pub const Condition = struct {
    signals: u32 = 0,

    pub fn wait(self: *Condition, mutex: *Mutex) void {
        mutex.unlock();
        park(self);
        host.acquire(self);
        mutex.lock();
    }

    pub fn timedWait(self: *Condition, mutex: *Mutex, nanoseconds: u64) TimeoutError!void {
        const deadline = host.elapsed() +| nanoseconds;
        const seen = self.signals;
        mutex.unlock();
        defer mutex.lock();
        while (self.signals == seen) try parkUntil(self, deadline);
        host.acquire(self);
    }

    pub fn signal(self: *Condition) void {
        self.signals +%= 1;
        host.release(self);
        unpark(self, 1);
    }

    pub fn broadcast(self: *Condition) void {
        self.signals +%= 1;
        host.release(self);
        unpark(self, everyone);
    }
};

pub const Semaphore = struct {
    permits: usize = 0,

    pub fn wait(self: *Semaphore) void {
        while (self.permits == 0) park(self);
        self.permits -= 1;
        host.acquire(self);
    }

    pub fn timedWait(self: *Semaphore, nanoseconds: u64) TimeoutError!void {
        const deadline = host.elapsed() +| nanoseconds;
        while (self.permits == 0) try parkUntil(self, deadline);
        self.permits -= 1;
        host.acquire(self);
    }

    pub fn post(self: *Semaphore) void {
        self.permits += 1;
        host.release(self);
        unpark(self, 1);
    }
};

pub const RwLock = struct {
    readers: usize = 0,
    is_written: bool = false,

    pub fn tryLock(self: *RwLock) bool {
        if (self.is_written or self.readers > 0) return false;
        self.is_written = true;
        host.acquire(&self.is_written);
        host.acquire(&self.readers);
        return true;
    }

    pub fn lock(self: *RwLock) void {
        while (!self.tryLock()) park(self);
    }

    pub fn unlock(self: *RwLock) void {
        self.is_written = false;
        host.release(&self.is_written);
        unpark(self, everyone);
    }

    pub fn tryLockShared(self: *RwLock) bool {
        if (self.is_written) return false;
        self.readers += 1;
        host.acquire(&self.is_written);
        return true;
    }

    pub fn lockShared(self: *RwLock) void {
        while (!self.tryLockShared()) park(self);
    }

    pub fn unlockShared(self: *RwLock) void {
        self.readers -= 1;
        host.release(&self.readers);
        unpark(self, everyone);
    }
};

pub const ResetEvent = struct {
    is_set: bool = false,

    pub fn isSet(self: *const ResetEvent) bool {
        if (self.is_set) host.acquire(self);
        return self.is_set;
    }

    pub fn wait(self: *ResetEvent) void {
        while (!self.isSet()) park(self);
    }

    pub fn timedWait(self: *ResetEvent, nanoseconds: u64) TimeoutError!void {
        const deadline = host.elapsed() +| nanoseconds;
        while (!self.isSet()) try parkUntil(self, deadline);
    }

    pub fn set(self: *ResetEvent) void {
        self.is_set = true;
        host.release(self);
        unpark(self, everyone);
    }

    pub fn reset(self: *ResetEvent) void {
        self.is_set = false;
    }
};
