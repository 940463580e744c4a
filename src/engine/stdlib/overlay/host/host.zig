//! The calls that leave Zig for the engine, which implements them in `machine/host`.
const std = @import("std.zig");

// The program

pub extern "host" fn exit(status: u8) noreturn;
pub extern "host" fn panic(message: []const u8) noreturn;
/// Ends the run as `unsupported`.
pub extern "host" fn refuse(feature: []const u8) noreturn;
/// The same, for a mistake after which C gives the program no meaning.
pub extern "host" fn undefinedInC(mistake: []const u8) noreturn;
/// These three settle how `main` or the test ends, and the run goes on.
pub extern "host" fn fail(reason: []const u8) void;
pub extern "host" fn failWithError(name: []const u8) void;
pub extern "host" fn skipTest() void;
pub extern "host" fn fillRandom(buffer: []u8) void;
extern "host" fn readCommandLine(buffer: []u8) void;

/// Made for each run. The sizes are comptime-known because `std.os.argv` was a variable that nobody had to set up.
const room = @import("argument-room");

var argument_text: [room.bytes]u8 = undefined;

/// The program's name, and then its arguments. The start-up code fills them in.
pub var arguments: [room.count][*:0]u8 = undefined;

pub fn loadArguments() void {
    readCommandLine(&argument_text);
    var next: [*:0]u8 = @ptrCast(&argument_text);
    arguments[0] = next;
    if (room.count > 1) for (arguments[1..]) |*argument| {
        next += std.mem.len(next) + 1;
        argument.* = next;
    };
}

// Time and threads

/// Nanoseconds since the run began.
pub extern "host" fn elapsed() u64;
/// A `job` is a pool's, and a `member` an `Io.Group`'s.
pub const ThreadKind = enum(u8) { thread, job, future, member };
/// `owner` is the address of a task's `Io.Threaded`, or else 0.
pub extern "host" fn spawnThread(start: *const fn (context: *anyopaque) void, context: *anyopaque, kind: ThreadKind, stack_size: usize, owner: usize, fails_test_if_dropped: bool) u32;
/// Uses up the handle, which may be done once.
pub extern "host" fn claimThread(id: u32, is_detach: bool) void;
/// If the thread has ended, orders its work before the caller's and gives false. Else it blocks until then or `wakeThread`.
pub extern "host" fn waitForThread(id: u32) bool;
pub extern "host" fn hasEnded(id: u32) bool;
/// Whether fewer than `limit` of the owner's tasks are running.
pub extern "host" fn hasRoom(owner: usize, limit: usize, is_async: bool) bool;
/// False for a link that was stored before pools had limits and waited for their work.
pub extern "host" fn keepsLimits() bool;
/// The owner's next task, or 0. Asking for the first reports those that nobody awaited.
pub extern "host" fn nextTask(owner: usize, after: u32) u32;
pub extern "host" fn currentThread() u32;
pub extern "host" fn yieldThread() void;
/// Blocks until `wakeAddress` or `wakeThread`, or for `nanoseconds`. Null is a sleep.
pub extern "host" fn waitOnAddress(address: ?*const anyopaque, nanoseconds: i96) void;
pub extern "host" fn wakeAddress(address: ?*const anyopaque, max_waiters: u32) void;
/// Whether it was `wakeAddress` that ended the caller's last wait.
pub extern "host" fn wasSignalled() bool;
pub extern "host" fn wakeThread(id: u32) void;
/// What came before a `release` is ordered before what follows a later `acquire` of the same object.
pub extern "host" fn release(object: *const anyopaque) void;
pub extern "host" fn acquire(object: *const anyopaque) void;
pub extern "host" fn fence(order: std.builtin.AtomicOrder) void;
/// From now on, nothing that happens inside an allocator is a race.
pub extern "host" fn trustAllocators() void;

pub const forever: u64 = 0xffff_ffff_ffff_ffff;
/// 2025-01-01T00:00:00Z, when every run begins.
pub const start_time_ns = 1_735_689_600 * 1_000_000_000;

/// Memory for the bookkeeping of threads. It bypasses `Allocator`, so it is not one of the program's allocations.
pub fn reserve(len: usize, alignment: std.mem.Alignment) error{OutOfMemory}![]u8 {
    const bytes = @import("heap/hooks.zig").heapAllocate(.bookkeeping, @max(len, 1), alignment.toByteUnits()) orelse return error.OutOfMemory;
    return bytes[0..len];
}

// Files. A negative result stands for one of `file_errors`.

pub extern "host" fn open(dir: i32, path: []const u8, flags: u8, mode_if_new: u32) i64;
pub extern "host" fn close(handle: i32) void;
pub extern "host" fn read(handle: i32, buffer: []u8, offset: i64) i64;
pub extern "host" fn write(handle: i32, bytes: []const u8, offset: i64) i64;
pub extern "host" fn seek(handle: i32, offset: i64, is_relative: bool) i64;
pub extern "host" fn length(handle: i32) i64;
pub extern "host" fn setLength(handle: i32, len: u64) i64;
/// A `Kind`.
pub extern "host" fn kind(handle: i32) i64;
/// The permission bits.
pub extern "host" fn mode(handle: i32) i64;
pub extern "host" fn inode(handle: i32) i64;
pub extern "host" fn pathOf(handle: i32, buffer: []u8) i64;
/// 0 if the directory wasn't opened for it.
pub extern "host" fn canIterate(dir: i32) i64;
/// Writes the directory's next name, and gives its length: 0 after the last.
pub extern "host" fn nextEntry(dir: i32, restart: bool, buffer: []u8) i64;
pub extern "host" fn makeDirectory(dir: i32, path: []const u8) i64;
pub extern "host" fn remove(dir: i32, path: []const u8, is_directory: bool) i64;
pub extern "host" fn rename(from_dir: i32, from: []const u8, to_dir: i32, to: []const u8) i64;
pub extern "host" fn changeDirectory(dir: i32) i64;

pub const working_directory = -100;
/// As an offset: wherever the handle's own position is.
pub const streaming = -1;

pub const Kind = enum { file, directory, pipe };

pub const OpenFlags = packed struct(u8) {
    read: bool = false,
    write: bool = false,
    create: bool = false,
    truncate: bool = false,
    exclusive: bool = false,
    directory: bool = false,
    _: u2 = 0,
};

/// -1 is the first. In the order of `FILE_ERRORS` in `machine/host/file-system.ts`.
const file_errors = [_]anyerror{
    error.FileNotFound,
    error.PathAlreadyExists,
    error.IsDir,
    error.NotDir,
    error.DirNotEmpty,
    error.NotOpenForReading,
    error.NotOpenForWriting,
    error.Unseekable,
    error.NonResizable,
    error.NoSpaceLeft,
    error.NameTooLong,
    error.ProcessFdQuotaExceeded,
    error.AccessDenied,
    error.BadPathName,
    error.Unexpected,
};

pub fn check(comptime Error: type, result: i64) Error!usize {
    if (result >= 0) return @intCast(result);
    return narrow(Error, file_errors[@intCast(-1 - result)]);
}

/// `err` if `Error` has it, else `error.Unexpected`.
fn narrow(comptime Error: type, err: anyerror) Error {
    for (@typeInfo(Error).error_set.?) |member| {
        if (std.mem.eql(u8, member.name, @errorName(err))) return @errorCast(err);
    }
    return error.Unexpected;
}

// Standard error, without going through `Io`, whose vtable takes long to analyse.

var stderr_buffer: [64]u8 = undefined;
pub var stderr: std.Io.Writer = .{ .vtable = &.{ .drain = drainStderr }, .buffer = &stderr_buffer };

pub fn flushStderr() void {
    _ = write(2, stderr_buffer[0..stderr.end], streaming);
    stderr.end = 0;
}

/// How many times the lock on standard error is held, all by one thread.
pub var stderr_holds: usize = 0;
var stderr_holder: u32 = 0;
var held_writer: ?*std.Io.Writer = null;

pub fn isStderrTaken() bool {
    return stderr_holds != 0 and stderr_holder != currentThread();
}

/// Waits for the lock, and lets out what was buffered under it, as taking and releasing it does.
pub fn takeTurnAtStderr() void {
    while (isStderrTaken()) waitOnAddress(&stderr_holds, forever);
    const writer = held_writer orelse return;
    writer.flush() catch {};
    writer.end = 0;
    writer.buffer = &.{};
}

pub fn holdStderr(writer: ?*std.Io.Writer) void {
    takeTurnAtStderr();
    flushStderr();
    acquire(&stderr_holds);
    stderr_holder = currentThread();
    stderr_holds += 1;
    held_writer = writer orelse held_writer;
}

pub fn releaseStderr() void {
    takeTurnAtStderr();
    release(&stderr_holds);
    stderr_holds -|= 1;
    if (stderr_holds == 0) wakeAddress(&stderr_holds, 0xffff_ffff);
}

fn drainStderr(_: *std.Io.Writer, data: []const []const u8, splat: usize) error{WriteFailed}!usize {
    flushStderr();
    return @intCast(@max(0, writeVector(2, data, splat, streaming)));
}

/// Writes every slice, the last one `splat` times.
pub fn writeVector(handle: i32, data: []const []const u8, splat: usize, offset: i64) i64 {
    var total: i64 = 0;
    for (data, 1..) |bytes, number| {
        if (bytes.len == 0) continue;
        for (0..if (number == data.len) splat else 1) |_| {
            const result = write(handle, bytes, if (offset == streaming) offset else offset + total);
            if (result < 0) return if (total == 0) result else total;
            total += result;
        }
    }
    return total;
}
