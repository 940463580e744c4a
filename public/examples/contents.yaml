# The gallery, in teaching order. docs/teaching.md says how to add to it.
Where the bytes live:
  - three-homes
  - copy-or-view
  - const-and-var-pointers
  - changed-copy
  - read-only-temporary
  - undefined-total
  - mend-the-prices
Strings, unions and interfaces:
  - strings
  - tagged-union
  - stale-payload
  - vtable
Static memory and comptime:
  - static-local
  - type-identity
  - init-once
  - compile-time
  - types-as-values
  - comptime-field
  - linked-table
The stack:
  - slice-of-a-local
  - known-constant
  - loop-variable
  - bounded-buffer
  - callback-context
  - mend-the-label
Copies and their addresses:
  - copied-cursor
  - result-location
  - swap-in-place
  - field-parent-pointer
  - noalias-overlap
The heap:
  - search-tree
  - lost-node
  - freed-twice
  - missing-errdefer
  - deinit-invalidates
  - malloc
  - mend-the-stack
Containers and allocators:
  - inside-append
  - list-growth
  - map-growth
  - fixed-buffer
  - copied-arena
  - big-integers
  - mend-the-queue
Readers and writers:
  - unflushed-writer
  - reused-buffer
Threads and tasks:
  - data-race
  - task-outlives
