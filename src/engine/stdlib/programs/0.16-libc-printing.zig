const c = @cImport(@cInclude("stdio.h"));

fn int(value: c_int) c_int {
    return value;
}

pub fn main() void {
    for ([_]c_int{ 0, 7, -42, 100000, -2147483648 }) |n|
        _ = c.printf("[%d|%5d|%-5i|%05d|%+d|% d|%.3d|%.0d|%u|%x|%#X|%#o|%hhd|%hu]\n", n, n, n, n, n, n, n, n, n, n, n, n, n, n);
    _ = c.printf("%ld %zu %llx %c%c %%\n", @as(c_long, -1 << 40), ~@as(usize, 0), @as(u64, 1 << 63), @as(u8, 'o'), int('k'));
    _ = c.printf("[%s|%6s|%-6s|%.2s|%.*s|%*d|%p]\n", "tide", "tide", "tide", "tide", int(3), "tide", int(-4), int(1), c.NULL);
    for ([_]f64{ 0, -0.0, 0.5, 1.5, 2.5, 2.675, 0.1, -1234.5678, 9.9999996, 1e-5, 0.00006, 123456789, 1e22, 5e-324 }) |x| {
        _ = c.printf("[%f|%.0f|%.2f|%9.3f|%-+9.1f|%010.2f|", x, x, x, x, x, x);
        _ = c.printf("%e|%.0E|%g|%.3g|%#g|%.20f]\n", x, x, x, x, x, x);
    }
    var zero: f64 = 0;
    zero += 0;
    _ = c.printf("%f %6F %.1f\n", 1 / zero, -1 / zero, @as(f32, 0.25));

    var buffer: [8]u8 = undefined;
    const wanted = c.snprintf(&buffer, buffer.len, "%s-%d", "harbour", int(12));
    _ = c.printf("%s %d %d\n", &buffer, wanted, c.snprintf(null, 0, "%d", int(-100)));
    _ = c.sprintf(&buffer, "%03d", int(5));
    _ = c.printf("%d\n", c.puts(&buffer));
    _ = c.fputs("put", c.stdout);
    _ = c.putchar('s');
    _ = c.fwrite("\nrest", 1, 1, c.stdout);
    _ = c.fprintf(c.stdout, "done\n");
    _ = c.fflush(c.stdout);
}
