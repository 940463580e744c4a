//! Wraps the snippet's `main` and tests in functions that take no arguments and tell the host how they ended.
const std = @import("std.zig");
const host = @import("host.zig");

pub fn mainEntry(comptime main: anytype) fn () void {
    return struct {
        fn start() void {
            host.loadArguments();
            const params = @typeInfo(@TypeOf(main)).@"fn".params;
            if (params.len == 0) return conclude(main());
            const minimal: std.process.Init.Minimal = .{ .args = .{ .vector = &host.arguments }, .environ = .empty };
            if (params[0].type.? == std.process.Init.Minimal) return conclude(main(minimal));

            const gpa = debug_allocator.allocator();
            var arena: std.heap.ArenaAllocator = .init(std.heap.page_allocator);
            var environ_map: std.process.Environ.Map = .{ .array_hash_map = .empty, .allocator = gpa };
            const result = main(.{
                .minimal = minimal,
                .arena = &arena,
                .gpa = gpa,
                .io = threaded.io(),
                .environ_map = &environ_map,
                .preopens = .{ .map = {} },
            });
            // Most programs touch neither, and these calls cost more to analyse than the rest of start-up.
            if (environ_map.array_hash_map.entries.capacity != 0) environ_map.deinit();
            arena.deinit();
            _ = debug_allocator.deinit();
            conclude(result);
        }
    }.start;
}

var threaded: std.Io.Threaded = .{ .allocator = std.heap.page_allocator };
var debug_allocator: std.heap.DebugAllocator(.{}) = .init;

fn conclude(result: anytype) void {
    const Result = @TypeOf(result);
    if (Result == void or Result == noreturn) return;
    if (Result == u8) return host.exit(result);
    if (@typeInfo(Result) != .error_union)
        @compileError("expected return type of main to be 'void', '!void', 'noreturn', 'u8', or '!u8'");
    conclude(result catch |err| return host.failWithError(@errorName(err)));
}

pub fn testEntry(comptime testFn: anytype) fn () void {
    return struct {
        fn start() void {
            runTest(testFn);
        }
    }.start;
}

fn runTest(testFn: *const fn () anyerror!void) void {
    host.loadArguments();
    std.testing.allocator_instance = .init;
    std.testing.log_level = .warn;
    testFn() catch |err| if (err == error.SkipZigTest) host.skipTest() else host.failWithError(@errorName(err));
    _ = std.testing.allocator_instance.deinit();
}

/// For a snippet with only declarations.
pub fn idleEntry() fn () void {
    return struct {
        fn start() void {}
    }.start;
}

pub fn panicEntry() fn ([]const u8) noreturn {
    return struct {
        fn start(message: []const u8) noreturn {
            std.builtin.panic.call(message, null);
        }
    }.start;
}

/// The `stdout` of a fragment that doesn't declare one.
pub fn unbufferedStdout() *std.Io.Writer {
    const state = struct {
        var file_writer: std.Io.File.Writer = undefined;
    };
    state.file_writer = std.Io.File.stdout().writerStreaming(std.Options.debug_io, &.{});
    return &state.file_writer.interface;
}
