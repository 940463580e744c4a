const hooks = @import("hooks.zig");

/// The machine does the bookkeeping, and provides the memory.
pub fn DebugAllocator(comptime config: Config) type {
    return struct {
        backing_allocator: Allocator = std.heap.page_allocator,
        /// Numbered on first use. It moves with the allocator, as the real one's tables do.
        heap: hooks.Heap = .none,
        total_requested_bytes: Count = if (config.enable_memory_limit) 0 else {},
        requested_memory_limit: Count = if (config.enable_memory_limit) math.maxInt(usize) else {},

        const Self = @This();
        const Count = if (config.enable_memory_limit) usize else void;

        pub const init: Self = .{};
        pub const Error = Allocator.Error;

        pub fn allocator(self: *Self) Allocator {
            return .{ .ptr = self, .vtable = &.{ .alloc = alloc, .resize = resize, .remap = remap, .free = free } };
        }

        pub fn detectLeaks(self: *Self) usize {
            const leaks = if (self.heap == .none) 0 else hooks.heapCount(self.heap);
            // The real one logs an error for each, and that fails a test.
            if (builtin.is_test and leaks != 0) @import("../host.zig").fail("the test leaked memory");
            return leaks;
        }

        pub fn flushRetainedMetadata(_: *Self) void {}

        pub fn deinit(self: *Self) std.heap.Check {
            const leaks = if (config.safety) self.detectLeaks() else 0;
            hooks.heapClose(self.heap, true);
            self.* = undefined;
            return if (leaks != 0) .leak else .ok;
        }

        pub fn deinitWithoutLeakChecks(self: *Self) void {
            hooks.heapClose(self.heap, false);
            self.* = undefined;
        }

        fn alloc(context: *anyopaque, len: usize, alignment: mem.Alignment, _: usize) ?[*]u8 {
            const self: *Self = @ptrCast(@alignCast(context));
            if (self.heap == .none) self.heap = hooks.newHeap();
            if (config.enable_memory_limit and self.total_requested_bytes +| len > self.requested_memory_limit) return null;
            if (isWatched(self.backing_allocator) and !borrow(self.heap, self.backing_allocator, config.page_size, len, alignment)) return null;
            const result = hooks.heapAllocate(self.heap, len, alignment.toByteUnits());
            if (config.enable_memory_limit and result != null) self.total_requested_bytes += len;
            return result;
        }

        fn resize(context: *anyopaque, memory: []u8, alignment: mem.Alignment, new_len: usize, _: usize) bool {
            const self: *Self = @ptrCast(@alignCast(context));
            // The real one resizes in place only within a class, and programs can tell.
            if (sizeClass(config.page_size, memory.len, alignment) != sizeClass(config.page_size, new_len, alignment)) return false;
            if (!hooks.heapShrink(self.heap, memory, new_len)) return false;
            if (config.enable_memory_limit) self.total_requested_bytes -= memory.len - new_len;
            return true;
        }

        fn remap(context: *anyopaque, memory: []u8, alignment: mem.Alignment, new_len: usize, ret_addr: usize) ?[*]u8 {
            return if (resize(context, memory, alignment, new_len, ret_addr)) memory.ptr else null;
        }

        fn free(context: *anyopaque, memory: []u8, alignment: mem.Alignment, _: usize) void {
            const self: *Self = @ptrCast(@alignCast(context));
            const was_freed = hooks.heapFree(self.heap, memory);
            if (was_freed and loans != null) repay(self.heap, self.backing_allocator, config.page_size, memory.len, alignment);
            if (config.enable_memory_limit and was_freed) self.total_requested_bytes -= memory.len;
        }
    };
}

/// Null for all large sizes.
fn sizeClass(page_size: usize, len: usize, alignment: mem.Alignment) ?usize {
    const class = @max(64 - @clz(len -| 1), @intFromEnum(alignment));
    return if (class + 1 < @ctz(page_size)) class else null;
}

/// A backing allocator that the program could see refuse or count is asked for what the real allocator would ask.
fn isWatched(backing: Allocator) bool {
    return backing.vtable != std.heap.page_allocator.vtable and !isOtherHostHeap(backing);
}

/// Apart, so that most programs never have it analysed.
fn isOtherHostHeap(backing: Allocator) bool {
    return backing.vtable == std.heap.smp_allocator.vtable or backing.vtable == std.heap.c_allocator.vtable;
}

/// A page for the small allocations of one class, or the room for one large allocation.
const Loan = struct { next: ?*Loan, heap: hooks.Heap, class: ?usize, users: usize, memory: []u8, alignment: mem.Alignment };

var loans: ?*Loan = null;

fn borrow(heap: hooks.Heap, backing: Allocator, page_size: usize, len: usize, alignment: mem.Alignment) bool {
    const class = sizeClass(page_size, len, alignment);
    var next = if (class == null) null else loans;
    while (next) |loan| : (next = loan.next) {
        if (loan.heap != heap or loan.class != class or loan.users + 1 >= page_size >> @intCast(class.?)) continue;
        loan.users += 1;
        return true;
    }
    const size, const aligned: mem.Alignment = if (class == null) .{ len, alignment } else .{ page_size, .fromByteUnits(page_size) };
    const loan: *Loan = @ptrCast(@alignCast(@import("../host.zig").reserve(@sizeOf(Loan), .of(Loan)) catch return false));
    const start = backing.rawAlloc(size, aligned, @returnAddress()) orelse return false;
    loan.* = .{ .next = loans, .heap = heap, .class = class, .users = 1, .memory = start[0..size], .alignment = aligned };
    loans = loan;
    return true;
}

/// Gives back a loan that has no other user. Of the large ones that could be meant, the smallest is.
fn repay(heap: hooks.Heap, backing: Allocator, page_size: usize, len: usize, alignment: mem.Alignment) void {
    const class = sizeClass(page_size, len, alignment);
    var best: ?*?*Loan = null;
    var link = &loans;
    while (link.*) |loan| : (link = &loan.next) {
        if (loan.heap != heap or loan.class != class or loan.memory.len < len) continue;
        if (best == null or loan.memory.len < best.?.*.?.memory.len) best = link;
    }
    const loan = (best orelse return).*.?;
    loan.users -= 1;
    if (loan.users != 0) return;
    best.?.* = loan.next;
    backing.rawFree(loan.memory, loan.alignment, @returnAddress());
}
