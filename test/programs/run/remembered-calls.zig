//! `fibonacci(14)` takes exactly 1,219 branches, counting the calls that are remembered.
const std = @import("std");

fn fibonacci(n: u32) u32 {
    return if (n < 2) n else fibonacci(n - 1) + fibonacci(n - 2);
}

fn raisesQuota() u32 {
    @setEvalBranchQuota(5000);
    var count: u32 = 0;
    while (count < 3000) count += 1;
    return count;
}

const exact = block: {
    @setEvalBranchQuota(1219);
    break :block fibonacci(14);
};
const first = raisesQuota();
const second = raisesQuota();

pub fn main() void {
    std.debug.print("{} {} {}\n", .{ exact, first, second });
}
