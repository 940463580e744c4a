export fn start() !void {}

pub fn main() void {}
