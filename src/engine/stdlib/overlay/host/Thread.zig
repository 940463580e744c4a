//! Threads take turns, in the order that the host's scheduler gives them.
const std = @import("std.zig");
const host = @import("host.zig");
const Thread = @This();

id: Id,

pub const Id = u32;
pub const Handle = i32;
pub const use_pthreads = false;
pub const max_name_len = 15;

pub const SpawnConfig = struct {
    stack_size: usize = default_stack_size,
    allocator: ?std.mem.Allocator = null,

    pub const default_stack_size = 16 * 1024 * 1024;
};

pub const SpawnError = error{ ThreadQuotaExceeded, SystemResources, OutOfMemory, LockedMemoryLimitExceeded, Unexpected };
pub const CpuCountError = error{ PermissionDenied, SystemResources, Unsupported, Unexpected };
pub const YieldError = error{SystemCannotYield};
pub const GetNameError = error{ Unsupported, Unexpected };
pub const SetNameError = error{ NameTooLong, Unsupported, Unexpected };

pub fn spawn(config: SpawnConfig, comptime function: anytype, args: anytype) SpawnError!Thread {
    return @"spawn as"(.thread, config, function, args);
}

pub fn @"spawn as"(kind: host.ThreadKind, config: SpawnConfig, comptime function: anytype, args: anytype) SpawnError!Thread {
    const Launch = struct {
        args: @TypeOf(args),

        fn start(context: *anyopaque) void {
            const launch: *@This() = @ptrCast(@alignCast(context));
            reportError(@call(.auto, function, launch.args));
        }
    };
    const launch: *Launch = @ptrCast(@alignCast(try host.reserve(@sizeOf(Launch), .of(Launch))));
    launch.* = .{ .args = args };
    return .{ .id = host.spawnThread(Launch.start, launch, kind, config.stack_size, 0, false) };
}

fn reportError(result: anytype) void {
    switch (@typeInfo(@TypeOf(result))) {
        .void, .noreturn => {},
        .error_union => reportError(result catch |err| return std.debug.print("error: {s}\n", .{@errorName(err)})),
        else => if (@TypeOf(result) != u8)
            @compileError("expected return type of startFn to be 'u8', 'noreturn', '!noreturn', 'void', or '!void'"),
    }
}

pub fn join(thread: Thread) void {
    host.claimThread(thread.id, false);
    while (host.waitForThread(thread.id)) {}
}

pub fn detach(thread: Thread) void {
    host.claimThread(thread.id, true);
}

pub fn yield() YieldError!void {
    host.yieldThread();
}

pub fn getCurrentId() Id {
    return host.currentThread() + 1;
}

pub fn getHandle(thread: Thread) Handle {
    return @intCast(thread.id + 1);
}

pub fn getCpuCount() CpuCountError!usize {
    return 4;
}

const Name = struct { next: ?*Name, id: Id, text: []const u8 };
var names: ?*Name = null;

pub fn setName(thread: Thread, _: std.Io, name: []const u8) SetNameError!void {
    if (name.len > max_name_len) return error.NameTooLong;
    const text = host.reserve(name.len, .@"1") catch return error.Unexpected;
    const entry: *Name = @ptrCast(@alignCast(host.reserve(@sizeOf(Name), .of(Name)) catch return error.Unexpected));
    @memcpy(text, name);
    entry.* = .{ .next = names, .id = thread.id, .text = text };
    names = entry;
}

/// A thread that was given no name has the program's.
pub fn getName(thread: Thread, buffer: *[max_name_len:0]u8) GetNameError!?[]const u8 {
    var next = names;
    const name = while (next) |entry| : (next = entry.next) {
        if (entry.id == thread.id) break entry.text;
    } else std.mem.span(host.arguments[0]);
    const len = @min(name.len, max_name_len);
    @memcpy(buffer[0..len], name[0..len]);
    return buffer[0..len];
}
