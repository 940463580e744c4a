title: Clearing a stack of plates
keywords: linked list destroy free node loop
shows: [use-after-free]
intro: The second loop should print each plate and free it. Mend it, and leave no plate allocated.
exercise:
  output: 19 24 28
  hints:
    - Where is the address of the next plate stored?
    - Read all that you need from a block before you free it.
fix:
  at: gpa.destroy
  text: '`top` has moved on before the plate goes, so nothing reads the freed block.'
