import type { Cell } from '../../types/value.ts';

/** The variable of `host.zig` that the start-up code fills with the text of the program's arguments. */
export const isArgumentText = (cell: Cell | null): boolean => cell?.name === 'argument_text' && cell.location === null;
