title: Code that runs in the compiler
keywords: comptime compile time lookup table constant read-only
intro: '`comptime` has the compiler run ordinary code, and keep the result. These steps are the compiler’s, before the program starts.'
settings:
  comptime: true
notes:
  - at: 'var n: u16'
    text: '`squares` is an ordinary function. Called under `comptime`, its variables are in the compiler’s memory, and not on the program’s stack.'
  - at: table[n] = n * n
    visit: 3
    text: The loop fills the table, one element each turn, just as it would at run time.
  - at: return table
    ask: What is left of this call when the program runs?
    choices: ['A frame for `squares`', 'Four numbers', 'The loop, unrolled']
    right: Four numbers
    text: Only the result, as read-only data. Turn off **Compile time** above the diagram to see the run, which never enters `squares`.
