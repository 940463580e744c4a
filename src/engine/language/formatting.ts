/** `zig fmt`: std's own parser and renderer, run by the engine. */
import type { Engine } from '../api.ts';
import type { Node } from '../syntax/ast.ts';
import { LATEST, parse, ParseError, SourceFile } from '../syntax/index.ts';
import { parseFragment } from '../syntax/prepare/fragment.ts';
import { readProgram } from '../syntax/prepare/read-program.ts';
import { Scanner } from '../syntax/scanner.ts';
import type { Formatting } from './api.ts';
import { attempt } from './attempt.ts';

/** It prints the formatted text, or else the line of the first error, and fails. */
const FORMATTER = `const std = @import("std");
pub fn main() !u8 {
    var arena: std.heap.ArenaAllocator = .init(std.heap.page_allocator);
    defer arena.deinit();
    const tree = try std.zig.Ast.parse(arena.allocator(), @embedFile("text"), .zig);
    if (tree.errors.len > 0) {
        std.debug.print("{d}", .{tree.tokenLocation(0, tree.errors[0].token).line + 1});
        return 1;
    }
    std.debug.print("{s}", .{try tree.renderAlloc(arena.allocator())});
    return 0;
}`;

/** The formatter takes only whole files, so each statement of a fragment is put in a block, and taken out again. */
const WRAPPER = 'test "a statement of a fragment" {';
const WRAPPED = new RegExp(String.raw`^${WRAPPER.replace('{', '\\{')}\n([^]*?)\n\}`, 'gm');

function wrap(text: string, statements: Node[]): string {
  let wrapped = '';
  let done = 0;
  for (const node of statements) {
    if (node.kind === 'varDecl' && !node.isComptime) continue;
    const after = new Scanner(text, node.end);
    const end = after.tag === ';' ? after.end : node.end;
    wrapped += `${text.slice(done, node.start)}${WRAPPER} ${text.slice(node.start, end)} }`;
    done = end;
  }
  return wrapped + text.slice(done);
}

const unwrap = (text: string): string => text.replace(WRAPPED, (_, body: string) => body.replace(/^ {4}/gm, ''));

export async function format(engine: Engine, text: string): Promise<Formatting> {
  const file = new SourceFile('', text);
  try {
    readProgram(file, LATEST, []);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const at = file.positionOf(error.pos);
    return { refusal: `line ${at.line} doesn't parse (${error.message})`, at };
  }
  const isFile = attempt(() => parse(file)) !== null;
  const files = { text: new TextEncoder().encode(isFile ? text : wrap(text, parseFragment(text).statements)) };
  const run = await engine.start({ source: FORMATTER, zig: LATEST, files });
  while (!run.report) await run.advance(1000);
  const { outcome, stderr } = run.report;
  const line = outcome === 'failed' ? Number(stderr) : 0;
  if (line)
    return {
      refusal: `line ${line} has syntax that the formatter of Zig ${LATEST} no longer reads`,
      at: { line, column: 1 },
    };
  const formatted = isFile ? stderr : unwrap(stderr);
  if (outcome === 'ok' && (isFile || !formatted.includes(WRAPPER))) return { text: formatted };
  return { refusal: outcome === 'limit' ? 'the text is too long for the formatter' : 'the formatter failed on it' };
}
