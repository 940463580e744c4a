title: A queue that grows as it is read
keywords: ArrayList append while iterating loop invalidation worklist
shows: [use-after-free]
intro: A saw cuts 15 off each long log, and the rest joins the queue. Mend the loop so that it gets to every log, the new ones too.
exercise:
  output: 40 15 25 10
  hints:
    - '`for` reads the address and the length of `logs.items` once, before its first turn.'
    - More capacity would stop the move, but the loop would still miss the new logs. Count with an index.
fix:
  at: const length
  visit: 2
  text: The `while` reads `logs.items` again on every turn, so it follows the list to its new block and its new length.
