title: A task outlives its data
keywords: thread io.async await Future concurrency argument frame
shows: [use-after-return]
intro: '`io.async` may return before its task has run. What the task points at must last until `await`.'
settings:
  schedule: 0
notes:
  - at: return io.async
    text: '`sacks` is in the frame of `start`. `io.async` will copy the task’s argument, which is only an address.'
  - at: return sacks[0]
    ask: '`main` is waiting in `await`, and the task runs at last. Is `sacks` still there?'
    choices: ['Yes, the task keeps it alive', 'No, it went with the frame of `start`']
    right: No, it went with the frame of `start`
    text: Nothing keeps a frame alive. A task that happens to run at once gets away with it, so the bug comes and goes.
  - at: return sacks[0]
    visit: last
    text: The task reads a part of the main thread’s stack that `await` may be using by now.
fix:
  at: return sacks[0]
  text: Passed by value, the array is copied for the task. What is too large to copy belongs in the frame that awaits, or on the heap.
