//! The definitions of C's variadic functions. The engine passes what stands for `...` as a tuple.
const formatting = @import("formatting.zig");
const heap = @import("heap.zig");
const stream = @import("stream.zig");

pub fn printf(format: ?*const anyopaque, args: anytype) c_int {
    return fprintf(&stream.standard[1], format, args);
}

pub fn fprintf(file: ?*anyopaque, format: ?*const anyopaque, args: anytype) c_int {
    return formatting.print(.{ .stream = @ptrCast(@alignCast(file)) }, format, &promoted(args));
}

pub fn sprintf(buffer: ?*anyopaque, format: ?*const anyopaque, args: anytype) c_int {
    return snprintf(buffer, ~@as(usize, 0), format, args);
}

pub fn snprintf(buffer: ?*anyopaque, size: usize, format: ?*const anyopaque, args: anytype) c_int {
    const start: [*]allowzero u8 = @ptrCast(buffer);
    const length = formatting.print(.{ .buffer = start[0..size -| 1] }, format, &promoted(args));
    if (size > 0) start[@min(@as(usize, @intCast(length)), size - 1)] = 0;
    return length;
}

pub fn asprintf(result: ?*anyopaque, format: ?*const anyopaque, args: anytype) c_int {
    const size: usize = @intCast(snprintf(null, 0, format, args) + 1);
    const text = heap.allocate(size, heap.alignment) orelse return -1;
    @as(*[*]u8, @ptrCast(@alignCast(result))).* = text;
    return snprintf(text, size, format, args);
}

fn promoted(args: anytype) [args.len]formatting.Argument {
    var all: [args.len]formatting.Argument = undefined;
    inline for (args, 0..) |arg, index| all[index] = promote(arg);
    return all;
}

fn promote(arg: anytype) formatting.Argument {
    const refusal = "cannot pass '" ++ @typeName(@TypeOf(arg)) ++ "' to variadic function";
    return switch (@typeInfo(@TypeOf(arg))) {
        .comptime_int, .comptime_float => @compileError("integer and float literals passed to variadic function must be casted to a fixed-size number type"),
        .int => |int| .{ .integer = if (int.signedness == .signed) @bitCast(@as(i64, arg)) else arg },
        .bool => .{ .integer = @intFromBool(arg) },
        .@"enum" => promote(@intFromEnum(arg)),
        .float => .{ .float = @floatCast(arg) },
        .pointer => |pointer| if (pointer.size == .slice) @compileError(refusal) else .{ .pointer = @ptrCast(arg) },
        .optional => |optional| if (@sizeOf(@TypeOf(arg)) == 8 and @typeInfo(optional.child) == .pointer) .{ .pointer = @ptrCast(arg) } else @compileError(refusal),
        .array => @compileError("arrays must be passed by reference to variadic function"),
        else => @compileError(refusal),
    };
}
