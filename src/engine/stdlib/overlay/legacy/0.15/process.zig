//! Arguments and the environment were global. Here the environment is empty.
const legacy = @import("legacy.zig");

pub const Init = legacy.notYet("process", "Init");

pub const ArgIterator = Args.Iterator;
pub const ArgIteratorGeneral = Args.IteratorGeneral;
pub const EnvMap = Environ.Map;
pub const GetEnvVarOwnedError = error{ OutOfMemory, EnvironmentVariableNotFound, InvalidWtf8 };

pub fn args() ArgIterator {
    return .init(.{ .vector = &host.arguments });
}

pub fn argsWithAllocator(_: Allocator) ArgIterator.InitError!ArgIterator {
    return args();
}

/// The list and its strings are a single allocation.
pub fn argsAlloc(allocator: Allocator) error{ OutOfMemory, Overflow }![][:0]u8 {
    const List = [host.arguments.len][:0]u8;
    var size: usize = @sizeOf(List);
    for (host.arguments) |argument| size += mem.len(argument) + 1;
    const bytes = try allocator.alignedAlloc(u8, .of(List), size);
    const list: *List = @ptrCast(bytes.ptr);
    var text: []u8 = bytes[@sizeOf(List)..];
    for (list, host.arguments) |*copy, argument| {
        const len = mem.len(argument);
        @memcpy(text[0 .. len + 1], argument);
        copy.* = text[0..len :0];
        text = text[len + 1 ..];
    }
    return list;
}

pub fn argsFree(allocator: Allocator, list: []const [:0]u8) void {
    const bytes: [*]align(@alignOf([:0]u8)) const u8 = @ptrCast(list.ptr);
    var size: usize = 0;
    for (list) |argument| size += @sizeOf([:0]u8) + argument.len + 1;
    allocator.free(bytes[0..size]);
}

pub fn getEnvMap(allocator: Allocator) Allocator.Error!EnvMap {
    return .init(allocator);
}

pub fn getEnvVarOwned(_: Allocator, _: []const u8) GetEnvVarOwnedError![]u8 {
    return error.EnvironmentVariableNotFound;
}

pub fn hasEnvVar(_: Allocator, _: []const u8) Allocator.Error!bool {
    return false;
}

pub fn hasEnvVarConstant(comptime _: []const u8) bool {
    return false;
}

pub fn getCwd(buffer: []u8) ![]u8 {
    return buffer[0..try currentPath(legacy.io, buffer)];
}

pub fn getCwdAlloc(allocator: Allocator) ![]u8 {
    return Io.Dir.cwd().realpathAlloc(allocator, ".");
}

pub fn changeCurDir(path: []const u8) !void {
    return setCurrentPath(legacy.io, path);
}

pub fn cleanExit() void {}

pub const Child = @missingFeature("running another program");
