pub var io_instance: Io.Threaded = .{ .allocator = allocator };
pub var environ: Environ = .empty;

/// As `zig test` does without `--fuzz`: each input of the corpus once, then an empty one.
pub fn fuzz(context: anytype, comptime testOne: fn (@TypeOf(context), *Smith) anyerror!void, options: FuzzInputOptions) anyerror!void {
    for (0..options.corpus.len + 1) |index| {
        var smith: Smith = .{ .in = if (index < options.corpus.len) options.corpus[index] else "" };
        try testOne(context, &smith);
    }
}
