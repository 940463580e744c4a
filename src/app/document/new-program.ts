import { open } from './editing.ts';

const SMALL_MAIN = `const std = @import("std");

pub fn main(init: std.process.Init) !void {
    const gpa = init.gpa;

    const name = try gpa.dupe(u8, "Zig");
    defer gpa.free(name);
    std.debug.print("Hi, {s}\\n", .{name});
}
`;

/** The end of its last statement. */
export const NEW_CARET = { line: 8, column: 43 };

/** What was open stays in its draft and in the history, and Undo brings it back. */
export function openNewProgram(): void {
  open('a new program', { code: SMALL_MAIN });
}
