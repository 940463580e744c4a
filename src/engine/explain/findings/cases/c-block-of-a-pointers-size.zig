extern "c" fn malloc(size: usize) ?*anyopaque;
extern "c" fn free(block: *anyopaque) void;

const Buoy = extern struct { depth: u32, next: ?*Buoy };

pub fn main() void {
    const buoy: *Buoy = @ptrCast(@alignCast(malloc(@sizeOf(*Buoy)) orelse return));
    defer free(buoy);
    buoy.next = null; // finding: out-of-bounds
}
