const std = @import("std");

const Particle = struct { x: f32, y: f32, is_alive: bool, age: u64 };
const Free = struct { next: ?*Free };

var storage: [3]Particle = undefined;
var first_free: ?*Free = null;

fn release(particle: *Particle) void {
    particle.is_alive = false;
    const free: *Free = @ptrCast(particle);
    free.next = first_free;
    first_free = free;
}

fn take() *Particle {
    const free = first_free.?;
    first_free = free.next;
    const particle: *Particle = @ptrCast(free);
    particle.* = .{ .x = 1, .y = 2, .is_alive = true, .age = 0 };
    return particle;
}

pub fn main() void {
    for (&storage) |*particle| release(particle);
    release(take());
    take().age += 4;
    var ages: u64 = 0;
    for (&storage) |*slot| {
        const particle = slot.*;
        if (particle.is_alive) ages += particle.age;
    }
    std.debug.print("{d}\n", .{ages});
}
