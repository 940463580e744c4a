title: Two threads race for a counter
keywords: thread spawn join concurrency atomic mutex lost update schedule
shows: [data-race]
intro: Threads have stacks of their own, but share whatever they point at. Nothing says whose line runs first.
settings:
  schedule: 7
notes:
  - at: const before
    visit: 2
    text: Both threads point at `sold`, in the frame of `main`. One has read it, and the other is about to.
  - at: sold.* = before + 1
    visit: 2
    ask: One thread has written 1. What is the other about to write?
    choices: ['1', '2']
    right: '1'
    text: It read `sold` before that write, so its `before` is out of date.
  - at: std.debug.print
    text: Two sales, and a count of 1. A real run nearly always gives 2, so tests miss it. Close this lesson to **Try another order**.
fix:
  at: std.debug.print
  text: '`@atomicRmw` reads and writes in one step that no thread can come between. For more than one value, hold a `Mutex`.'
