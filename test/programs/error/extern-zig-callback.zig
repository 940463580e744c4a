const Hooks = extern struct {
    done: *const fn () void,
};

pub fn main() void {
    _ = Hooks{ .done = main };
}
