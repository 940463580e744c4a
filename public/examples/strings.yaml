title: Strings, lengths and sentinels
keywords: string literal text null-terminated zero terminator C span bytes
intro: Zig has no string type. Text is bytes, and either a length or a final 0, the sentinel, says where it ends.
notes:
  - at: const slice
    text: 'A literal points at read-only bytes, and `.*` copied them into `word`. Its type, `[6:0]u8`, means six bytes and then a 0.'
  - at: word[3] = 0
    text: '`slice` holds an address and a length. `for_c` holds only an address, and its `:0` promises that a 0 will come.'
  - at: std.debug.print
    ask: '`word[3]` is now 0. Which length has changed?'
    choices: ['`slice.len`', '`std.mem.len(for_c)`', 'Both']
    right: '`std.mem.len(for_c)`'
    text: A slice stores its length, so `slice.len` is still 6. `std.mem.len` counts up to the first 0, as C does, and now finds 3.
