title: Inside append
keywords: ArrayList std source step into capacity growth realloc memcpy
intro: std is Zig like any other, and **Into std** steps through it. Here is what a full list does to take one more item.
settings:
  intoStd: [{ line: 10, visit: 1 }]
notes:
  - at: append(gpa, 33)
    ask: The block has room for two items, and holds two. How much room will the list ask for?
    choices: ['3', '4', '20']
    right: '20'
    text: The 3 that it needs, half as many again, and 128 bytes more. Growing by leaps keeps most appends cheap.
  - std: [array_list.zig, 1235]
    at: gpa.alignedAlloc(T, alignment, new_capacity)
    text: First it asked `remap` to grow the block. A real allocator sometimes can. Here that always fails, so the list needs a new one.
  - std: [array_list.zig, 1237]
    at: gpa.free(old_memory)
    text: The items are copied, and for a moment there are two blocks. This line frees the old one, and the next turns the list to the new.
  - at: std.debug.print
    text: Only then was 33 written. Any pointer of yours into the old block would now dangle.
