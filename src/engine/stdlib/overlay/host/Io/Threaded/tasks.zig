//! The `Io` functions that start, wait for and cancel work. Most programs start none, so `launch.zig` does that part.
const std = @import("../../std.zig");
const host = @import("../../host.zig");
const launch = @import("launch.zig");
const Io = std.Io;
const Alignment = std.mem.Alignment;

pub const Start = *const fn (context: *const anyopaque, result: *anyopaque) void;
pub const GroupStart = *const fn (context: *const anyopaque) void;
pub const Cancelation = enum { none, requested, acknowledged };

/// Null outside a task.
pub threadlocal var cancelation: ?*Cancelation = null;
pub threadlocal var protection: Io.CancelProtection = .unblocked;

/// Without room for a task, the function runs at once.
pub fn async(userdata: ?*anyopaque, result: []u8, result_alignment: Alignment, context: []const u8, context_alignment: Alignment, start: Start) ?*Io.AnyFuture {
    return launch.future(userdata, true, result.len, result_alignment, context, context_alignment, start) catch {
        start(context.ptr, result.ptr);
        return null;
    };
}

pub fn concurrent(userdata: ?*anyopaque, result_len: usize, result_alignment: Alignment, context: []const u8, context_alignment: Alignment, start: Start) Io.ConcurrentError!*Io.AnyFuture {
    return launch.future(userdata, false, result_len, result_alignment, context, context_alignment, start);
}

pub fn await(_: ?*anyopaque, future: *Io.AnyFuture, result: []u8, _: Alignment) void {
    launch.finishFuture(future, result, false);
}

pub fn cancel(_: ?*anyopaque, future: *Io.AnyFuture, result: []u8, _: Alignment) void {
    launch.finishFuture(future, result, true);
}

pub fn groupAsync(userdata: ?*anyopaque, group: *Io.Group, context: []const u8, context_alignment: Alignment, start: GroupStart) void {
    launch.member(userdata, true, group, context, context_alignment, start) catch start(context.ptr);
}

pub fn groupConcurrent(userdata: ?*anyopaque, group: *Io.Group, context: []const u8, context_alignment: Alignment, start: GroupStart) Io.ConcurrentError!void {
    return launch.member(userdata, false, group, context, context_alignment, start);
}

pub fn groupAwait(_: ?*anyopaque, group: *Io.Group, _: *anyopaque) Io.Cancelable!void {
    return launch.finishGroup(group, false);
}

pub fn groupCancel(_: ?*anyopaque, group: *Io.Group, _: *anyopaque) void {
    launch.finishGroup(group, true) catch {};
}

pub fn recancel(_: ?*anyopaque) void {
    cancelation.?.* = .requested;
}

pub fn swapCancelProtection(_: ?*anyopaque, new: Io.CancelProtection) Io.CancelProtection {
    defer protection = new;
    return protection;
}

pub fn checkCancel(_: ?*anyopaque) Io.Cancelable!void {
    const state = cancelation orelse return;
    if (state.* != .requested or protection == .blocked) return;
    state.* = .acknowledged;
    host.acquire(state);
    return error.Canceled;
}

pub fn now(_: ?*anyopaque, clock: Io.Clock) Io.Timestamp {
    const origin: i96 = if (clock == .real) host.start_time_ns else 0;
    return .{ .nanoseconds = origin + host.elapsed() };
}

pub fn clockResolution(_: ?*anyopaque, _: Io.Clock) Io.Clock.ResolutionError!Io.Duration {
    return .{ .nanoseconds = 1 };
}

inline fn wait(address: ?*const anyopaque, timeout: Io.Timeout) Io.Cancelable!void {
    const is_task = cancelation != null;
    if (is_task) try checkCancel(null);
    host.waitOnAddress(address, switch (timeout) {
        .none => host.forever,
        .duration => |duration| duration.raw.nanoseconds,
        .deadline => |deadline| deadline.raw.nanoseconds - now(null, deadline.clock).nanoseconds,
    });
    // A waiter that was chosen by a wake must act on it, or the others would wait for ever.
    if (is_task and !host.wasSignalled()) try checkCancel(null);
}

pub fn sleep(_: ?*anyopaque, timeout: Io.Timeout) Io.Cancelable!void {
    return wait(null, timeout);
}

pub fn futexWait(_: ?*anyopaque, word: *const u32, expected: u32, timeout: Io.Timeout) Io.Cancelable!void {
    return if (word.* == expected) wait(word, timeout) else checkCancel(null);
}

pub fn futexWaitUncancelable(_: ?*anyopaque, word: *const u32, expected: u32) void {
    if (word.* == expected) host.waitOnAddress(word, host.forever);
}

pub fn futexWake(_: ?*anyopaque, word: *const u32, max_waiters: u32) void {
    host.wakeAddress(word, max_waiters);
}
