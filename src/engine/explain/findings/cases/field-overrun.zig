const Account = extern struct { pin: [4]u8, attempts: u8 };

fn store(digits: [*]u8, typed: []const u8) void {
    @memcpy(digits, typed); // finding: field-overrun
}

pub fn main() void {
    var account: Account = .{ .pin = "0000".*, .attempts = 3 };
    store(&account.pin, "12345");
}
