title: Memory from malloc has no length
keywords: C libc free extern many-item pointer buffer overflow off by one
shows: [out-of-bounds]
intro: C’s `malloc` returns an address and nothing else. It is up to you to remember what is there, and how much.
notes:
  - at: laps[0] = 60
    text: The block has room for three `u32`, all undefined. `laps` is a `[*]u32`, which knows where they start, but not how many there are.
  - at: laps[n] = laps
    visit: 3
    ask: '`n` is 3. What does a real Debug build do at this line?'
    choices: ['It panics', 'It writes past the block', 'It grows the block']
    right: It writes past the block
    text: With no length, there is nothing to check the index against.
  - at: laps[n] = laps
    visit: last
    text: The bytes after the block aren’t yours. The program may get away with it, or crash much later, inside `malloc` or `free`.
fix:
  at: laps[0] = 60
  text: Make a slice as soon as you know the length. The loop can ask it, and a Debug build checks every index.
