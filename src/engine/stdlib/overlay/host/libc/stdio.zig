//! C's `stdio.h`, with the types that `@cImport` gives it.
const stream = @import("stream.zig");
const string = @import("string.zig");

pub const FILE = stream.Stream;
pub const EOF: c_int = -1;

pub var stdin: [*c]FILE = &stream.standard[0];
pub var stdout: [*c]FILE = &stream.standard[1];
pub var stderr: [*c]FILE = &stream.standard[2];

// Calls of these go to `variadic.zig`.
pub extern "c" fn printf(format: [*c]const u8, ...) c_int;
pub extern "c" fn fprintf(file: [*c]FILE, format: [*c]const u8, ...) c_int;
pub extern "c" fn sprintf(buffer: [*c]u8, format: [*c]const u8, ...) c_int;
pub extern "c" fn snprintf(buffer: [*c]u8, size: usize, format: [*c]const u8, ...) c_int;
pub extern "c" fn asprintf(result: [*c][*c]u8, format: [*c]const u8, ...) c_int;

pub fn fwrite(items: ?*const anyopaque, size: usize, count: usize, file: [*c]FILE) callconv(.c) usize {
    if (size * count == 0) return 0;
    return if (stream.write(file, @as([*]const u8, @ptrCast(items))[0 .. size * count])) count else 0;
}

pub fn fputs(text: [*c]const u8, file: [*c]FILE) callconv(.c) c_int {
    const length = string.strlen(text);
    return if (stream.write(file, text[0..length])) 1 else EOF;
}

pub fn fputc(character: c_int, file: [*c]FILE) callconv(.c) c_int {
    const byte: u8 = @truncate(@as(c_uint, @bitCast(character)));
    return if (stream.write(file, &.{byte})) byte else EOF;
}

pub const putc = fputc;

pub fn putchar(character: c_int) callconv(.c) c_int {
    return fputc(character, stdout);
}

pub fn puts(text: [*c]const u8) callconv(.c) c_int {
    return if (fputs(text, stdout) == EOF or putchar('\n') == EOF) EOF else @intCast(string.strlen(text) + 1);
}

pub fn fflush(_: [*c]FILE) callconv(.c) c_int {
    return 0;
}

pub fn fgetc(file: [*c]FILE) callconv(.c) c_int {
    return stream.readByte(file) orelse EOF;
}

pub const getc = fgetc;

pub fn getchar() callconv(.c) c_int {
    return fgetc(stdin);
}

pub fn fgets(buffer: [*c]u8, size: c_int, file: [*c]FILE) callconv(.c) [*c]u8 {
    if (size <= 0) return null;
    var length: usize = 0;
    while (length + 1 < size and (length == 0 or buffer[length - 1] != '\n')) : (length += 1) {
        buffer[length] = stream.readByte(file) orelse if (length == 0) return null else break;
    }
    buffer[length] = 0;
    return buffer;
}
