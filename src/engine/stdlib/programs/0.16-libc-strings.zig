const c = @cImport({
    @cDefine("_GNU_SOURCE", {});
    @cInclude("stdio.h");
    @cInclude("stdlib.h");
    @cInclude("string.h");
});

fn sign(order: c_int) c_int {
    return @as(c_int, @intFromBool(order > 0)) - @intFromBool(order < 0);
}

pub fn main() void {
    var line: [32]u8 = undefined;
    _ = c.strcpy(&line, "north");
    _ = c.strcat(&line, ", east");
    _ = c.strncat(&line, ",,southern", 7);
    _ = c.printf("%s %zu %zu\n", &line, c.strlen(&line), c.strnlen(&line, 3));
    _ = c.printf("%s|%s|%s|%s\n", c.strchr(&line, ','), c.strrchr(&line, ','), c.strstr(&line, "east"), c.strpbrk(&line, "st"));
    _ = c.printf("%zu %zu %d\n", c.strspn(&line, "nor"), c.strcspn(&line, " "), @as(c_int, @intFromBool(c.strstr(&line, "west") == null)));
    _ = c.printf("%d %d %d %d\n", sign(c.strcmp("a", "b")), c.strncmp("tide", "tidy", 3), c.strcasecmp("Tide", "tIDE"), sign(c.memcmp("z", "a", 1)));
    var word = c.strtok(&line, ", ");
    while (word != null) : (word = c.strtok(null, ", ")) _ = c.printf("<%s>", word);

    const copy = c.strndup("lighthouse", 5);
    defer c.free(copy);
    _ = c.memmove(copy + 1, copy, 3);
    _ = c.memset(copy, '_', 1);
    _ = c.strncpy(&line, "ab", 4);
    _ = c.printf("\n%s %s %d %d %ld\n", copy, c.memchr(copy, 'g', 5), @as(c_int, line[3]), c.atoi("  -17 knots"), c.atol("+5000000000"));

    var depths: [*c]c_int = @ptrCast(@alignCast(c.calloc(2, @sizeOf(c_int))));
    depths[1] = 9;
    depths = @ptrCast(@alignCast(c.realloc(depths, 100 * @sizeOf(c_int))));
    depths = @ptrCast(@alignCast(c.realloc(depths, 2 * @sizeOf(c_int))));
    _ = c.printf("%d %d %p\n", depths[0], depths[1], c.calloc(1 << 63, 4));
    const release: *const fn (?*anyopaque) callconv(.c) void = &c.free;
    release(depths);
    c.free(null);
    c.free(c.malloc(0));
    var label: [*c]u8 = null;
    _ = c.asprintf(&label, "buoy %d", @as(c_int, 4));
    _ = c.puts(label);
    c.free(label);
}
