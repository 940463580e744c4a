//! Tasks. Each gets a thread of its own, within the limits of its `Io.Threaded`.
const builtin = @import("builtin");
const std = @import("../../std.zig");
const host = @import("../../host.zig");
const tasks = @import("tasks.zig");
const Io = std.Io;
const Alignment = std.mem.Alignment;

const Task = struct {
    thread: u32 = 0,
    context: []u8 = &.{},
    result: []u8 = &.{},
    start: union(enum) { future: tasks.Start, member: tasks.GroupStart },
    cancelation: tasks.Cancelation = .none,
    /// Its thread's, once that runs.
    protection: *const Io.CancelProtection = &.unblocked,
    /// Where its group was when it started, and the member that was started before it.
    group: ?*Io.Group = null,
    previous: ?*Task = null,

    fn run(erased: *anyopaque) void {
        const task: *Task = @ptrCast(@alignCast(erased));
        tasks.cancelation = &task.cancelation;
        task.protection = &tasks.protection;
        switch (task.start) {
            .future => |start| start(task.context.ptr, task.result.ptr),
            .member => |start| start(task.context.ptr),
        }
    }

    fn requestCancel(task: *Task) void {
        if (task.cancelation != .none) return;
        task.cancelation = .requested;
        host.release(&task.cancelation);
        if (task.protection.* == .unblocked) host.wakeThread(task.thread);
    }

    /// Returns early if the caller is itself cancelled.
    fn wait(task: *Task) Io.Cancelable!void {
        while (!host.hasEnded(task.thread)) {
            try tasks.checkCancel(null);
            _ = host.waitForThread(task.thread);
        }
    }

    fn join(task: *Task) void {
        while (host.waitForThread(task.thread)) {}
    }
};

fn reserve(len: usize, alignment: Alignment) Io.ConcurrentError![]u8 {
    return host.reserve(len, alignment) catch error.ConcurrencyUnavailable;
}

fn checkRoom(userdata: ?*anyopaque, is_async: bool) Io.ConcurrentError!*Io.Threaded {
    const threaded: *Io.Threaded = @ptrCast(@alignCast(userdata));
    // std gets each task's memory from this allocator.
    const cannot_allocate = threaded.allocator.vtable == std.mem.Allocator.failing.vtable;
    const limit = if (cannot_allocate) .nothing else if (is_async) threaded.async_limit else threaded.concurrent_limit;
    return if (host.hasRoom(@intFromPtr(threaded), @intFromEnum(@as(Io.Limit, limit)), is_async)) threaded else error.ConcurrencyUnavailable;
}

fn spawn(threaded: *Io.Threaded, initial: Task, context: []const u8, alignment: Alignment) Io.ConcurrentError!*Task {
    const task: *Task = @ptrCast(@alignCast(try reserve(@sizeOf(Task), .of(Task))));
    task.* = initial;
    task.context = try reserve(context.len, alignment);
    @memcpy(task.context, context);
    const is_future = task.start == .future;
    const leaks = builtin.is_test and is_future and threaded.allocator.vtable == std.testing.allocator.vtable;
    task.thread = host.spawnThread(Task.run, task, if (is_future) .future else .member, threaded.stack_size, @intFromPtr(threaded), leaks);
    return task;
}

pub fn future(userdata: ?*anyopaque, is_async: bool, result_len: usize, result_alignment: Alignment, context: []const u8, context_alignment: Alignment, start: tasks.Start) Io.ConcurrentError!*Io.AnyFuture {
    const threaded = try checkRoom(userdata, is_async);
    const result = try reserve(result_len, result_alignment);
    return @ptrCast(try spawn(threaded, .{ .result = result, .start = .{ .future = start } }, context, context_alignment));
}

pub fn finishFuture(any: *Io.AnyFuture, result: []u8, cancels: bool) void {
    const task: *Task = @ptrCast(@alignCast(any));
    host.claimThread(task.thread, false);
    if (cancels) task.requestCancel() else task.wait() catch {
        task.requestCancel();
        task.join();
        // A cancellation that the task never saw is still the caller's to see.
        if (task.cancelation != .acknowledged) tasks.recancel(null);
    };
    task.join();
    @memcpy(result, task.result);
}

/// `Group.state` while its tasks are being cancelled, so that those added meanwhile are too.
const cancelling = 1;

pub fn member(userdata: ?*anyopaque, is_async: bool, group: *Io.Group, context: []const u8, context_alignment: Alignment, start: tasks.GroupStart) Io.ConcurrentError!void {
    const threaded = try checkRoom(userdata, is_async);
    const task = try spawn(threaded, .{ .start = .{ .member = start }, .group = group, .previous = lastMember(group) }, context, context_alignment);
    group.token.raw = task;
    if (group.state == cancelling) task.requestCancel();
}

fn lastMember(group: *Io.Group) ?*Task {
    return @ptrCast(@alignCast(group.token.raw));
}

fn cancelMembers(group: *Io.Group) void {
    group.state = cancelling;
    var next = lastMember(group);
    while (next) |task| : (next = task.previous) task.requestCancel();
}

pub fn finishGroup(group: *Io.Group, cancels: bool) Io.Cancelable!void {
    var result: Io.Cancelable!void = {};
    if (cancels) cancelMembers(group);
    while (lastMember(group)) |task| {
        // A running task reports to where the group was, which a copy doesn't change.
        if (!host.hasEnded(task.thread)) task.group.?.state = group.state;
        group.token.raw = task.previous;
        host.claimThread(task.thread, false);
        if (group.state != cancelling) task.wait() catch |err| {
            result = err;
            task.requestCancel();
            cancelMembers(group);
        };
        task.join();
    }
    group.state = 0;
    return result;
}
