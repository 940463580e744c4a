title: An interface is two pointers
keywords: vtable vtables dynamic dispatch polymorphism anyopaque function pointer fat type erasure
intro: One points at a value whose type is forgotten, the other at a table of functions that know it. `std.mem.Allocator` is made this way.
notes:
  - at: first.vtable.put
    text: Each `Sink` points at its own `Sum`. Both share one vtable, a constant in read-only data.
  - at: self.total += n
    visit: 2
    ask: This is the second call of `add`. Where does `self` point?
    pointer: self
    text: At `even`, whose address came in `second.ptr`. The cast gives it back its type, and nothing checks that the type is right.
  - at: std.debug.print
    text: A `Sink` holds no data of its own. It is good only while its `Sum` lives, and stays where it is.
