title: Two seats, two labels
keywords: string bufPrint buffer frame
shows: [use-after-return]
intro: '`label` formats a seat’s name. Change the program so that both names are still there when `main` prints them.'
exercise:
  output: C7 and D12
  hints:
    - '`bufPrint` returns a slice of the buffer that it is given. Whose frame is that buffer in?'
    - Let the caller lend a buffer. Both labels are needed at once, so how many buffers does that take?
fix:
  at: std.debug.print
  text: Each label has a buffer of its own in `main`. With one buffer, or a static one, the second call would overwrite the first label.
