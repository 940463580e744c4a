//! Stands in for std's `Io` implementation: in-memory files, a fixed clock, threads that take turns.
const std = @import("../std.zig");
const host = @import("../host.zig");
const Io = std.Io;
const Threaded = @This();

allocator: std.mem.Allocator,
stack_size: usize = std.Thread.SpawnConfig.default_stack_size,
/// One less than `Thread.getCpuCount`.
async_limit: Io.Limit = .limited(3),
concurrent_limit: Io.Limit = .unlimited,

pub const Argv0 = struct {
    pub const empty: Argv0 = .{};

    pub fn init(_: std.process.Args) Argv0 {
        return .{};
    }
};

pub const InitOptions = struct {
    stack_size: usize = std.Thread.SpawnConfig.default_stack_size,
    async_limit: ?Io.Limit = null,
    concurrent_limit: Io.Limit = .unlimited,
    argv0: Argv0 = .empty,
    environ: std.process.Environ = .empty,
    disable_memory_mapping: bool = false,
};

pub const init_single_threaded: Threaded = .{ .allocator = .failing, .async_limit = .nothing, .concurrent_limit = .nothing };
var global_instance: Threaded = .init_single_threaded;
pub const global_single_threaded: *Threaded = &global_instance;

pub fn init(gpa: std.mem.Allocator, options: InitOptions) Threaded {
    var threaded: Threaded = .{ .allocator = gpa, .stack_size = options.stack_size, .concurrent_limit = options.concurrent_limit };
    if (options.async_limit) |limit| threaded.async_limit = limit;
    return threaded;
}

pub fn deinit(threaded: *Threaded) void {
    var task = host.nextTask(@intFromPtr(threaded), 0);
    while (task != 0 and host.keepsLimits()) : (task = host.nextTask(@intFromPtr(threaded), task)) {
        while (host.waitForThread(task)) {}
    }
    threaded.* = undefined;
}

pub fn setAsyncLimit(threaded: *Threaded, limit: Io.Limit) void {
    threaded.async_limit = limit;
}

pub fn io(threaded: *Threaded) Io {
    return .{ .userdata = threaded, .vtable = &@import("Threaded/vtable.zig").vtable };
}

pub fn mutexLock(mutex: *Io.Mutex) void {
    while (!mutex.tryLock()) host.waitOnAddress(mutex, host.forever);
}

pub fn mutexUnlock(mutex: *Io.Mutex) void {
    mutex.state.store(.unlocked, .release);
    host.wakeAddress(mutex, 1);
}
