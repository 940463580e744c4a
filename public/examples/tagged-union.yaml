title: A union holds one field at a time
keywords: tagged unions enum variant sum type payload switch capture sizeOf
intro: The fields of a union share their bytes. A tag beside them says which field is there now.
notes:
  - at: shape = .{ .box
    text: '`shape` is a `circle`, whose radius takes two bytes. Click it, and press **Bytes** in the playground, to see the tag and the room that is left.'
  - at: switch (shape)
    ask: Where is the radius now?
    choices: ['Beside the box', 'On the heap', 'It was overwritten']
    right: It was overwritten
    text: The box took its place, and the tag changed. Reading `shape.circle` now would panic in a Debug build.
  - at: box.width *= 2
    text: The `switch` read the tag. `|*box|` points at the payload inside `shape`, where `|box|` would be a constant.
  - at: std.debug.print
    text: 'A `Shape` is six bytes, whichever field it holds: four for the larger one, one for the tag and one of padding.'
