//! C's `string.h`, with the types that `@cImport` gives it. Each function reads no further than C lets it.
const std = @import("../std.zig");
const heap = @import("heap.zig");

/// Following a null one is a fault, as in C, and no panic.
const Bytes = [*]allowzero u8;
const unlimited = ~@as(usize, 0);

fn bytes(pointer: ?*const anyopaque) Bytes {
    return @ptrCast(@constCast(pointer));
}

fn lowByte(character: c_int) u8 {
    return @truncate(@as(c_uint, @bitCast(character)));
}

pub fn memmove(to: ?*anyopaque, from: ?*const anyopaque, count: usize) callconv(.c) ?*anyopaque {
    @memmove(bytes(to)[0..count], bytes(from)[0..count]);
    return to;
}

pub fn memcpy(noalias dest: ?*anyopaque, src: ?*const anyopaque, count: usize) callconv(.c) ?*anyopaque {
    return memmove(dest, src, count);
}

pub fn memset(to: ?*anyopaque, character: c_int, count: usize) callconv(.c) ?*anyopaque {
    @memset(bytes(to)[0..count], lowByte(character));
    return to;
}

pub fn memcmp(left: ?*const anyopaque, right: ?*const anyopaque, count: usize) callconv(.c) c_int {
    for (bytes(left)[0..count], bytes(right)) |a, b| if (a != b) return @as(c_int, a) - b;
    return 0;
}

pub fn memchr(memory: ?*const anyopaque, character: c_int, count: usize) callconv(.c) ?*anyopaque {
    for (bytes(memory)[0..count]) |*byte| if (byte.* == lowByte(character)) return @ptrCast(byte);
    return null;
}

pub fn strnlen(text: [*c]const u8, limit: usize) callconv(.c) usize {
    var length: usize = 0;
    while (length < limit and bytes(text)[length] != 0) length += 1;
    return length;
}

pub fn strlen(text: [*c]const u8) callconv(.c) usize {
    return strnlen(text, unlimited);
}

pub fn stpcpy(to: [*c]u8, from: [*c]const u8) callconv(.c) [*c]u8 {
    const length = strlen(from);
    _ = memmove(to, from, length + 1);
    return to + length;
}

pub fn strcpy(noalias dest: [*c]u8, src: [*c]const u8) callconv(.c) [*c]u8 {
    _ = stpcpy(dest, src);
    return dest;
}

pub fn strncpy(to: [*c]u8, from: [*c]const u8, count: usize) callconv(.c) [*c]u8 {
    const length = strnlen(from, count);
    _ = memmove(to, from, length);
    _ = memset(to + length, 0, count - length);
    return to;
}

pub fn strcat(to: [*c]u8, from: [*c]const u8) callconv(.c) [*c]u8 {
    _ = stpcpy(to + strlen(to), from);
    return to;
}

pub fn strncat(to: [*c]u8, from: [*c]const u8, limit: usize) callconv(.c) [*c]u8 {
    const end, const length = .{ to + strlen(to), strnlen(from, limit) };
    _ = memmove(end, from, length);
    end[length] = 0;
    return to;
}

pub fn strndup(text: [*c]const u8, limit: usize) callconv(.c) [*c]u8 {
    const length = strnlen(text, limit);
    const copy = heap.allocate(length + 1, heap.alignment) orelse return null;
    _ = memmove(copy, text, length);
    copy[length] = 0;
    return copy;
}

pub fn strdup(text: [*c]const u8) callconv(.c) [*c]u8 {
    return strndup(text, unlimited);
}

fn compare(left: Bytes, right: Bytes, limit: usize, ignores_case: bool) c_int {
    for (0..limit) |index| {
        const a = if (ignores_case) std.ascii.toLower(left[index]) else left[index];
        const b = if (ignores_case) std.ascii.toLower(right[index]) else right[index];
        if (a != b or a == 0) return @as(c_int, a) - b;
    }
    return 0;
}

pub fn strncmp(left: [*c]const u8, right: [*c]const u8, limit: usize) callconv(.c) c_int {
    return compare(bytes(left), bytes(right), limit, false);
}

pub fn strcmp(left: [*c]const u8, right: [*c]const u8) callconv(.c) c_int {
    return strncmp(left, right, unlimited);
}

pub fn strncasecmp(left: [*c]const u8, right: [*c]const u8, limit: usize) callconv(.c) c_int {
    return compare(bytes(left), bytes(right), limit, true);
}

pub fn strcasecmp(left: [*c]const u8, right: [*c]const u8) callconv(.c) c_int {
    return strncasecmp(left, right, unlimited);
}

pub fn strchr(text: [*c]const u8, character: c_int) callconv(.c) [*c]u8 {
    var at = bytes(text);
    while (at[0] != lowByte(character)) : (at += 1) if (at[0] == 0) return null;
    return at;
}

pub fn strrchr(text: [*c]const u8, character: c_int) callconv(.c) [*c]u8 {
    var end = strlen(text) + 1;
    while (end > 0) : (end -= 1) if (text[end - 1] == lowByte(character)) return bytes(text) + (end - 1);
    return null;
}

pub fn strstr(text: [*c]const u8, part: [*c]const u8) callconv(.c) [*c]u8 {
    const length = strlen(part);
    var at = bytes(text);
    while (strncmp(at, part, length) != 0) : (at += 1) if (at[0] == 0) return null;
    return at;
}

fn span(text: Bytes, set: [*c]const u8, is_member: bool) usize {
    var length: usize = 0;
    while (text[length] != 0 and (strchr(set, text[length]) != null) == is_member) length += 1;
    return length;
}

pub fn strspn(text: [*c]const u8, accepted: [*c]const u8) callconv(.c) usize {
    return span(bytes(text), accepted, true);
}

pub fn strcspn(text: [*c]const u8, rejected: [*c]const u8) callconv(.c) usize {
    return span(bytes(text), rejected, false);
}

pub fn strpbrk(text: [*c]const u8, wanted: [*c]const u8) callconv(.c) [*c]u8 {
    const found = bytes(text) + strcspn(text, wanted);
    return if (found[0] == 0) null else found;
}

pub fn strtok_r(text: [*c]u8, separators: [*c]const u8, rest: [*c][*c]u8) callconv(.c) [*c]u8 {
    const from = if (text == null) rest.* else text;
    const start = from + strspn(from, separators);
    rest.* = start + strcspn(start, separators);
    if (start[0] == 0) return null;
    if (rest.*[0] != 0) {
        rest.*[0] = 0;
        rest.* += 1;
    }
    return start;
}

var rest_of_tokens: [*c]u8 = null;

pub fn strtok(text: [*c]u8, separators: [*c]const u8) callconv(.c) [*c]u8 {
    return strtok_r(text, separators, &rest_of_tokens);
}
