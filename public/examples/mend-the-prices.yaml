title: The sale that never starts
keywords: copy parameter by value for capture pointer
intro: Whatever has more than 5 in stock should cost half. Step through `halve` to see what it changes, and mend the program.
exercise:
  output: 40 50
  hints:
    - To change its caller’s value, a function needs a pointer to it.
    - A loop’s `|item|` is a constant, and not the element itself. `for (&array) |*item|` gives a pointer to each element.
fix:
  at: item.price /= 2
  text: The loop takes a pointer to each element and passes it on, so `halve` writes into `shelf`.
