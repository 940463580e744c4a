//! Calls that have a shortcut, in plain cases and at their edges.
const std = @import("std");
const print = std.debug.print;
const Allocator = std.mem.Allocator;

fn draws() void {
    var generator: std.Random.DefaultPrng = .init(7);
    const random = generator.random();
    for (0..6) |round| {
        inline for (.{ u1, i7, u16, i32, u40, i64, u64, u128 }) |T| print("{d} ", .{random.int(T)});
        var bytes: [19]u8 = @splat(0);
        random.bytes(bytes[1..][0 .. round * 3]);
        print("{x} {d} {d}\n", .{ bytes, generator.next(), random.uintLessThan(u8, 6) });
    }
    var other: std.Random.Pcg = .init(7);
    print("{d}\n", .{other.random().int(u32)});
}

fn texts() void {
    for ([_][]const u8{ "", " ", "-", "0", "-0", "+7", "127", "128", "-128", "-129", "1_0", "12 ab  ab c ", "9007199254740993" }) |text| {
        inline for (.{ i8, u3, u64 }) |T| print("{any} ", .{std.fmt.parseInt(T, text, 10)});
        print("{any} {} ", .{ std.fmt.parseInt(u16, text, 16), std.mem.eql(u8, text, "128") });
        for ([_]usize{ 0, 4, 20 }) |start|
            print("{?d} {?d} ", .{ std.mem.findScalarPos(u8, text, start, '2'), std.mem.findPos(u8, text, start, "ab") });
        var words = std.mem.tokenizeScalar(u8, text, ' ');
        while (words.next()) |word| print("[{s}] {d}", .{ word, words.index });
        var others = std.mem.tokenizeAny(u8, text, " _");
        print("{?s} {d}\n", .{ others.next(), words.index });
    }
}

fn formats(gpa: Allocator) !void {
    var arena: std.heap.ArenaAllocator = .init(gpa);
    defer arena.deinit();
    var kept: std.Io.Writer.Allocating = .init(gpa);
    defer kept.deinit();
    var letters: std.ArrayList(u8) = .empty;
    defer letters.deinit(gpa);
    var number: i64 = -3;
    for (0..30) |round| {
        number *%= 7;
        const word = ("é-word" ** 20)[0 .. round * round % 131];
        var buffer: [24]u8 = undefined;
        print("{!s}", .{std.fmt.bufPrint(&buffer, "{}:{s}", .{ number, word })});
        var fixed: std.Io.Writer = .fixed(&buffer);
        print("{any} {any}", .{ fixed.write(word), fixed.print("<{d}>", .{round}) });
        try kept.writer.print("{{{d}}} {d:>4} {x} {s}", .{ number, round, round, fixed.buffered() });
        try kept.writer.writeAll(try std.fmt.allocPrint(arena.allocator(), "{s} is number {d}!", .{ word, round }));
        try kept.writer.writeAll(try std.fmt.allocPrint(arena.allocator(), "{s}", .{word}));
        const line = try std.fmt.allocPrint(gpa, "{d} of {d}: {s}.", .{ round, 30, word });
        defer gpa.free(line);
        try letters.appendSlice(gpa, line[0 .. round % 9]);
    }
    print("{s} {s} {d}\n", .{ kept.written(), letters.items, arena.queryCapacity() });
}

fn arenas(gpa: Allocator) !void {
    var arena: std.heap.ArenaAllocator = .init(gpa);
    defer arena.deinit();
    const allocator = arena.allocator();
    var pairs: std.ArrayList(struct { u8, u32 }) = .empty;
    var flags: std.array_list.Managed(?bool) = .init(allocator);
    for (0..40) |round| {
        const bytes = try allocator.alloc(u8, round + 2);
        print("{} ", .{allocator.resize(bytes, round * 7 % 50 + 1)});
        const older = try allocator.alignedAlloc(u16, .@"32", 4);
        (try allocator.create(u64)).* = round;
        print("{} {*} ", .{ allocator.remap(older, round % 6 + 1) != null, older.ptr });
        try pairs.append(allocator, .{ 1, @intCast(round) });
        try flags.append(if (round % 3 == 0) null else true);
        try flags.appendSlice(flags.items[0 .. round % 2]);
        if (round % 4 == 0) allocator.free(try allocator.alloc(u32, 3));
        if (round == 30) print("{any} {any}", .{ pairs.items, flags.items });
    }
    _ = arena.reset(.retain_capacity);
    print("{*}\n", .{try allocator.create(u32)});
}

fn heaps(gpa: Allocator) !void {
    var room: [9000]u8 align(4096) = undefined;
    var fixed: std.heap.FixedBufferAllocator = .init(&room);
    var backed: std.heap.DebugAllocator(.{ .page_size = 4096 }) = .{ .backing_allocator = fixed.allocator() };
    var limited: std.heap.DebugAllocator(.{ .enable_memory_limit = true }) = .{ .requested_memory_limit = 40 };
    var paged: std.heap.DebugAllocator(.{ .page_size = 4096 }) = .init;
    for ([_]Allocator{ gpa, paged.allocator(), backed.allocator(), limited.allocator() }) |allocator| for (1..6) |count| {
        const items = allocator.alloc(u32, count * count) catch continue;
        defer allocator.free(items);
        allocator.destroy(allocator.create(u16) catch continue);
        for ([_]usize{ 5000, 1100, 33 }) |size| {
            var bytes = allocator.alloc(u8, size) catch continue;
            for ([_]usize{ size + 1, size - count, size / 2, 1 }) |length| bytes = allocator.remap(bytes, length) orelse bytes;
            print("{d} ", .{bytes.len});
            allocator.free(bytes);
        }
        print("{*} {d} {d}\n", .{ items.ptr, fixed.end_index, limited.total_requested_bytes });
    };
}

fn churn(comptime Map: type, gpa: Allocator, keys: anytype, value: anytype) !void {
    var map: Map = .init(gpa);
    defer map.deinit();
    for (0..90) |round| {
        const key = keys[round * round % keys.len];
        switch (round % 6) {
            0, 1 => try map.put(key, value),
            5 => print("{any} ", .{(try map.getOrPutValue(key, value)).value_ptr.*}),
            2 => print("{} ", .{map.remove(key)}),
            3 => {
                const entry = try map.getOrPut(key);
                print("{} ", .{entry.found_existing});
                entry.value_ptr.* = value;
            },
            else => print("{} ", .{try map.fetchPut(key, value) != null}),
        }
        print("{} ", .{map.contains(keys[round % keys.len])});
    }
    var left = map.iterator();
    while (left.next()) |entry| print("{any} {any} ", .{ entry.key_ptr.*, entry.value_ptr.* });
    print("{d} {}\n", .{ left.index, left.next() == null });
}

const Parity = struct {
    pub fn hash(_: Parity, key: u32) u64 {
        return key % 2;
    }
    pub fn eql(_: Parity, a: u32, b: u32) bool {
        return a % 2 == b % 2;
    }
};

fn maps(gpa: Allocator) !void {
    const Cell = struct { x: i16, y: i16 };
    const Padded = struct { x: u8, y: u32 };
    var names: [23][]const u8 = undefined;
    var numbers: [23]u32 = undefined;
    var cells: [23]Cell = undefined;
    var padded: [23]Padded = undefined;
    for (&names, &numbers, &cells, &padded, 0..) |*name, *number, *cell, *pair, index| {
        name.* = ("the quick brown fox " ** 3)[index % 3 ..][0 .. index * index / 9];
        number.* = @intCast(index * 1001);
        cell.* = .{ .x = @intCast(index), .y = -1 };
        pair.* = .{ .x = 1, .y = number.* };
    }
    var bare: std.AutoHashMapUnmanaged(u32, u32) = .empty;
    defer bare.deinit(gpa);
    for (numbers) |number| try bare.put(gpa, number % 7, number);
    try churn(std.StringHashMap(u64), gpa, names, 1 << 60);
    var arena: std.heap.ArenaAllocator = .init(gpa);
    defer arena.deinit();
    arena.allocator().free(try arena.allocator().alloc(u8, 4000));
    try churn(std.AutoHashMap(u32, u128), arena.allocator(), numbers, 3);
    try churn(std.AutoHashMap(u32, void), gpa, numbers, {});
    try churn(std.AutoHashMap(Cell, Padded), gpa, cells, padded[1]);
    try churn(std.AutoHashMap(Padded, u8), gpa, padded, 2);
    try churn(std.HashMap(u32, u8, Parity, 80), gpa, numbers, 2);
}

/// Containers and blocks, used in a random order.
fn mingle(allocator: Allocator, seed: u64) !void {
    var generator: std.Random.Pcg = .init(seed);
    const random = generator.random();
    var names: std.StringHashMap(struct { u8, u64 }) = .init(allocator);
    defer names.deinit();
    var triples: std.AutoHashMapUnmanaged([3]u16, ?*u8) = .empty;
    defer triples.deinit(allocator);
    var sparse: std.HashMapUnmanaged(i64, void, std.hash_map.AutoContext(i64), 50) = .empty;
    defer sparse.deinit(allocator);
    var lines: std.ArrayList([]u8) = .empty;
    defer lines.deinit(allocator);
    defer for (lines.items) |line| allocator.free(line);
    var byte: u8 = 0;
    const text = "abcdefghij klmnopqrst uvwxyz 0123456789" ** 30;
    for (0..200) |_| {
        const n = random.uintLessThan(u16, 60);
        const word = text[random.uintLessThan(usize, 4)..][0..n];
        switch (random.uintLessThan(u8, 15)) {
            0, 1 => try names.put(word, .{ 1, n }),
            2 => _ = names.remove(word),
            3, 4 => (try triples.getOrPutValue(allocator, .{ 1, n, 2 }, null)).value_ptr.* = &byte,
            5 => _ = triples.remove(.{ 1, n, 2 }),
            6 => try sparse.put(allocator, -@as(i64, n) << 55, {}),
            7 => try lines.append(allocator, try std.fmt.allocPrint(allocator, "{s}{d}{s}", .{ word, n, text[0 .. n * n / 4] })),
            8 => try lines.append(allocator, try std.fmt.allocPrint(allocator, "a long format with a number: {}", .{n})),
            9 => if (lines.items.len > 0) allocator.free(lines.swapRemove(n % lines.items.len)),
            10 => if (lines.pop()) |last| try lines.append(allocator, try allocator.realloc(last, n * n + 1)),
            11 => allocator.free(try allocator.alignedAlloc(u8, .@"64", n * 9 + 1)),
            12 => try sparse.ensureUnusedCapacity(allocator, n),
            13 => if (n < 9) names.clearAndFree(),
            else => print("{any} {} ", .{ names.get(word), sparse.contains(0) }),
        }
    }
}

fn mingleEverywhere(gpa: Allocator) !void {
    try mingle(gpa, 1);
    var arena: std.heap.ArenaAllocator = .init(gpa);
    defer arena.deinit();
    try mingle(arena.allocator(), 2);
    _ = arena.reset(.{ .retain_with_limit = 3000 });
    try mingle(arena.allocator(), 3);
    for ([_]Allocator{ arena.allocator(), std.heap.page_allocator }) |backing| {
        var other: std.heap.ArenaAllocator = .init(backing);
        defer other.deinit();
        try mingle(other.allocator(), 4);
    }
}

pub fn all(gpa: Allocator) !void {
    draws();
    texts();
    try formats(gpa);
    try arenas(gpa);
    try heaps(gpa);
    try maps(gpa);
    try mingleEverywhere(gpa);
}
