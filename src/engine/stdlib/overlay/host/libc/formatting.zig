//! `printf`'s conversions, as glibc prints them.
const std = @import("../std.zig");
const host = @import("../host.zig");
const Decimal = @import("Decimal.zig");
const stream = @import("stream.zig");
const string = @import("string.zig");

pub const Argument = union(enum) { integer: u64, float: f64, pointer: ?*const anyopaque };

pub const Destination = union(enum) { stream: *allowzero stream.Stream, buffer: []allowzero u8 };

const Conversion = struct {
    is_left: bool = false,
    is_zeroed: bool = false,
    is_alternative: bool = false,
    /// What a number that isn't negative starts with.
    plus: []const u8 = "",
    width: usize = 0,
    precision: ?usize = null,
    bits: u7 = 32,
};

/// Gives the length of the whole text, even if a buffer took less.
pub fn print(to: Destination, format: ?*const anyopaque, args: []const Argument) c_int {
    var printer: Printer = .{ .to = to, .format = @ptrCast(format), .args = args };
    while (true) {
        const length = string.strcspn(printer.format, "%");
        printer.put(@ptrCast(printer.format[0..length]));
        printer.format += length;
        if (!printer.eat('%')) return @intCast(printer.length);
        printer.convert();
    }
}

fn refuseArguments() noreturn {
    host.undefinedInC("this call's arguments don't fit its format, so C doesn't say what it prints");
}

const Printer = struct {
    to: Destination,
    format: [*]allowzero const u8,
    args: []const Argument,
    length: usize = 0,

    fn put(p: *Printer, text: []const u8) void {
        switch (p.to) {
            .stream => |file| _ = stream.write(file, text),
            .buffer => |buffer| if (p.length < buffer.len) {
                const count = @min(text.len, buffer.len - p.length);
                @memmove(buffer[p.length..][0..count], text[0..count]);
            },
        }
        p.length += text.len;
    }

    fn repeat(p: *Printer, byte: u8, count: usize) void {
        for (0..count) |_| p.put(&.{byte});
    }

    fn eat(p: *Printer, byte: u8) bool {
        if (p.format[0] != byte) return false;
        p.format += 1;
        return true;
    }

    fn next(p: *Printer) Argument {
        if (p.args.len == 0) refuseArguments();
        defer p.args = p.args[1..];
        return p.args[0];
    }

    fn nextInteger(p: *Printer) u64 {
        return switch (p.next()) {
            .integer => |value| value,
            .pointer => |pointer| @intFromPtr(pointer),
            .float => refuseArguments(),
        };
    }

    /// A width or a precision.
    fn number(p: *Printer) i32 {
        if (p.eat('*')) return @bitCast(@as(u32, @truncate(p.nextInteger())));
        var value: i32 = 0;
        while (std.ascii.isDigit(p.format[0])) : (p.format += 1) value = value *| 10 +| (p.format[0] - '0');
        return value;
    }

    fn readConversion(p: *Printer) Conversion {
        var c: Conversion = .{};
        while (true) : (p.format += 1) switch (p.format[0]) {
            '-' => c.is_left = true,
            '0' => c.is_zeroed = true,
            '#' => c.is_alternative = true,
            '+' => c.plus = "+",
            ' ' => c.plus = if (c.plus.len == 0) " " else c.plus,
            else => break,
        };
        const width = p.number();
        c.width = @abs(width);
        c.is_left = c.is_left or width < 0;
        if (p.eat('.')) c.precision = std.math.cast(usize, p.number());
        while (true) : (p.format += 1) switch (p.format[0]) {
            'h' => c.bits = @max(c.bits / 2, 8),
            'l', 'z', 'j', 't' => c.bits = 64,
            else => return c,
        };
    }

    fn convert(p: *Printer) void {
        const c = p.readConversion();
        const letter = p.format[0];
        p.format += 1;
        switch (letter) {
            '%' => p.put("%"),
            'd', 'i', 'u', 'x', 'X', 'o' => p.integer(c, letter, p.nextInteger()),
            'c' => p.padded(c, &.{@truncate(p.nextInteger())}),
            's' => p.padded(c, textOf(p.next(), c.precision)),
            'p' => switch (p.nextInteger()) {
                0 => p.padded(c, "(nil)"),
                else => |address| p.integer(.{ .is_left = c.is_left, .width = c.width, .is_alternative = true, .bits = 64 }, 'x', address),
            },
            'f', 'F', 'e', 'E', 'g', 'G' => switch (p.next()) {
                .float => |value| p.float(c, letter, value),
                else => refuseArguments(),
            },
            else => host.refuse("printf's conversion '" ++ [_]u8{letter} ++ "'"),
        }
    }

    /// Starts a field whose text after `prefix` has this length, and gives where the field ends.
    fn open(p: *Printer, c: Conversion, prefix: []const u8, length: usize, takes_zeroes: bool) usize {
        const end = p.length + c.width;
        const gap = if (c.is_left) 0 else c.width -| (prefix.len + length);
        const is_zeroed = c.is_zeroed and takes_zeroes;
        if (!is_zeroed) p.repeat(' ', gap);
        p.put(prefix);
        if (is_zeroed) p.repeat('0', gap);
        return end;
    }

    fn close(p: *Printer, end: usize) void {
        p.repeat(' ', end -| p.length);
    }

    fn padded(p: *Printer, c: Conversion, text: []const u8) void {
        const end = p.open(c, "", text.len, false);
        p.put(text);
        p.close(end);
    }

    fn integer(p: *Printer, c: Conversion, letter: u8, given: u64) void {
        const spare: u6 = @intCast(64 - c.bits);
        const signed = @as(i64, @bitCast(given << spare)) >> spare;
        const is_signed = letter == 'd' or letter == 'i';
        const value: u64 = if (is_signed) @abs(signed) else given << spare >> spare;
        const base: u8 = if (letter == 'o') 8 else if (letter | 32 == 'x') 16 else 10;
        var buffer: [22]u8 = undefined;
        const digits = digitsOf(&buffer, value, base, letter == 'X');
        const least = @max(c.precision orelse 1, if (c.is_alternative and base == 8) digits.len + 1 else 0);
        const hex: []const u8 = if (c.is_alternative and base == 16 and value != 0) &.{ '0', letter } else "";
        const prefix = if (!is_signed) hex else if (signed < 0) "-" else c.plus;
        const end = p.open(c, prefix, @max(least, digits.len), c.precision == null);
        p.repeat('0', least -| digits.len);
        p.put(digits);
        p.close(end);
    }

    fn float(p: *Printer, c: Conversion, letter: u8, value: f64) void {
        const sign = if (@as(i64, @bitCast(value)) < 0) "-" else c.plus;
        if (value - value != 0) {
            const names: [2][]const u8 = if (letter < 'a') .{ "INF", "NAN" } else .{ "inf", "nan" };
            const end = p.open(c, sign, 3, false);
            p.put(names[@intFromBool(value != value)]);
            return p.close(end);
        }
        var decimal: Decimal = undefined;
        decimal.set(value);
        var places: isize = @intCast(c.precision orelse 6);
        var is_scientific = letter | 32 == 'e';
        if (letter | 32 == 'g') {
            const significant = @max(places, 1);
            decimal.round(significant);
            is_scientific = decimal.point < -3 or decimal.point > significant;
            const shown: isize = if (c.is_alternative) significant else @intCast(decimal.len);
            places = @max(0, shown - if (is_scientific) 1 else decimal.point);
        } else decimal.round(places + if (is_scientific) 1 else decimal.point);

        const point = if (is_scientific) 1 else decimal.point;
        var buffer: [22]u8 = undefined;
        const exponent = digitsOf(&buffer, @abs(decimal.point - 1), 10, false);
        const has_dot = places > 0 or c.is_alternative;
        const length: usize = @intCast(@max(point, 1) + places + @intFromBool(has_dot));
        const end = p.open(c, sign, length + if (is_scientific) 2 + @as(usize, @max(exponent.len, 2)) else 0, true);
        var index: isize = @min(0, point - 1);
        while (index < point + places) : (index += 1) {
            p.put(&.{decimal.digitAt(index)});
            if (has_dot and index == point - 1) p.put(".");
        }
        if (is_scientific) {
            p.put(&.{ if (letter < 'a') 'E' else 'e', if (decimal.point < 1) '-' else '+' });
            p.repeat('0', 2 -| exponent.len);
            p.put(exponent);
        }
        p.close(end);
    }
};

fn textOf(arg: Argument, limit: ?usize) []const u8 {
    if (arg != .pointer) refuseArguments();
    const text: [*]const u8 = @ptrCast(arg.pointer orelse return if (limit orelse 6 < 6) "" else "(null)");
    return text[0..string.strnlen(text, limit orelse ~@as(usize, 0))];
}

/// None for 0.
fn digitsOf(buffer: *[22]u8, value: u64, base: u8, is_upper: bool) []const u8 {
    var start: usize = buffer.len;
    var rest = value;
    while (rest != 0) : (rest /= base) {
        start -= 1;
        buffer[start] = std.fmt.digitToChar(@intCast(rest % base), if (is_upper) .upper else .lower);
    }
    return buffer[start..];
}
