const Monster = struct { health: u32 };
var target: ?Monster = .{ .health = 3 };

fn forget() void {
    target = null;
}

pub fn main() void {
    if (target) |*monster| {
        forget();
        monster.health = 0; // finding: stale-payload
    }
}
