const std = @import("std");

const Sink = struct {
    ptr: *anyopaque,
    vtable: *const VTable,

    const VTable = struct {
        put: *const fn (*anyopaque, u8) void,
    };
};

const Sum = struct {
    total: u32 = 0,

    const vtable: Sink.VTable = .{ .put = add };

    fn sink(sum: *Sum) Sink {
        return .{ .ptr = sum, .vtable = &vtable };
    }

    fn add(ptr: *anyopaque, n: u8) void {
        const self: *Sum = @ptrCast(@alignCast(ptr));
        self.total += n;
    }
};

pub fn main() void {
    var odd: Sum = .{};
    var even: Sum = .{};
    const first = odd.sink();
    const second = even.sink();
    first.vtable.put(first.ptr, 3);
    second.vtable.put(second.ptr, 8);
    std.debug.print("{d} {d}\n", .{ odd.total, even.total });
}
