title: Changing a copy changes nothing else
keywords: modified-copy value semantics reference element struct assignment not updated
intro: Giving a struct a new name copies it. In Zig, only a pointer refers to a value that is somewhere else.
notes:
  - at: var fern
    text: '`bed[0].water = 2` named a place in the array, and wrote there.'
  - at: fern.water = 5
    ask: What is this line about to change?
    choices: ['`bed[1]`', '`fern`', 'Both']
    right: '`fern`'
    text: '`fern` has bytes of its own. No arrow leads from it to `bed`.'
  - at: std.debug.print
    text: The 5 is in the copy, which nothing reads. This is legal Zig, so the only sign is the wrong result.
fix:
  at: std.debug.print
  text: '`&` takes the element’s address, so the write lands in `bed`. The pointer itself never changes, and can be `const`.'
