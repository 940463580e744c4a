title: A pointer outlives its payload
keywords: tagged union optional active field inactive variant capture
shows: [stale-payload]
intro: Zig checks a union’s tag when you name a field. A pointer to that field is never checked again.
notes:
  - at: sensor = .{ .fault
    text: '`degrees` points at the payload inside `sensor`. The tag was `celsius` when the address was taken.'
  - at: std.debug.print
    ask: '`sensor` is now a `fault`. What does a real Debug build do with `degrees.*`?'
    choices: ['It reads 21', 'It reads 404', 'It panics']
    right: It reads 404
    text: Both fields use the same bytes, so the fault’s number passes for a temperature. `sensor.celsius` would have panicked.
fix:
  at: std.debug.print
  text: Copy the payload out if you need it after the union changes. The same goes for an optional that becomes `null`.
