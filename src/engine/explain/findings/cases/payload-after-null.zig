const std = @import("std");

pub fn main() void {
    var ticket: ?u16 = 31;
    const number = &ticket.?;
    ticket = null;
    if (number.* > 30) return; // finding: use-of-undefined, finding: stale-payload
}
