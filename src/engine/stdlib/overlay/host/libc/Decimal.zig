//! The exact digits of a finite float, without its sign. C rounds those, where `std.fmt` rounds the shortest that read back.
const Decimal = @This();

/// The last of the first `len` is not 0. No `f64` has more than 767.
digits: [770]u8,
len: usize,
/// How many digits stand before the point. It is 1 for the value 0.
point: isize,

pub fn set(d: *Decimal, value: f64) void {
    const parts: packed struct(u64) { fraction: u52, exponent: u11, _: u1 } = @bitCast(value);
    var whole = @as(u64, @intFromBool(parts.exponent != 0)) << 52 | parts.fraction;
    d.len = 0;
    d.point = 1;
    if (whole == 0) return;
    const twos = @as(isize, @max(parts.exponent, 1)) - 1075 + @ctz(whole);
    whole >>= @intCast(@ctz(whole));

    // The digits are built from the lowest up. Halving is multiplying by 5 and moving the point.
    d.push(whole);
    var left = @abs(twos);
    while (left > 0) : (left -|= 20) {
        var factor: u64 = 1;
        for (0..@min(left, 20)) |_| factor *= if (twos < 0) 5 else 2;
        var carry: u64 = 0;
        for (d.digits[0..d.len]) |*digit| {
            carry += digit.* * factor;
            digit.* = @intCast(carry % 10);
            carry /= 10;
        }
        d.push(carry);
    }
    @import("../std.zig").mem.reverse(u8, d.digits[0..d.len]);
    d.point = @as(isize, @intCast(d.len)) + @min(twos, 0);
    d.trim();
}

fn push(d: *Decimal, value: u64) void {
    var rest = value;
    while (rest != 0) : (rest /= 10) {
        d.digits[d.len] = @intCast(rest % 10);
        d.len += 1;
    }
}

fn trim(d: *Decimal) void {
    while (d.len > 0 and d.digits[d.len - 1] == 0) d.len -= 1;
}

/// To this many digits; a tie goes to the even one.
pub fn round(d: *Decimal, count: isize) void {
    if (count >= d.len) return;
    const first = d.digitAt(count);
    const is_up = first > '5' or (first == '5' and (count + 1 < d.len or d.digitAt(count - 1) % 2 == 1));
    d.len = @max(count, 0);
    if (!is_up) return d.trim();
    while (d.len > 0 and d.digits[d.len - 1] == 9) d.len -= 1;
    if (d.len == 0) {
        d.push(1);
        d.point += 1;
    } else d.digits[d.len - 1] += 1;
}

/// As a character, counting from the first digit.
pub fn digitAt(d: *const Decimal, index: isize) u8 {
    return '0' + if (index >= 0 and index < d.len) d.digits[@intCast(index)] else 0;
}
