/** Between the document and the snippet that is shared or saved. */
import { contentOf, shareFile } from '../../share/files.ts';
import type { Lesson, Snippet } from '../../share/snippet.ts';
import { newFile } from './files.ts';
import { type DocumentState, getDocument, type Program } from './state.ts';

/** What a snippet, a program and a request all hold in one form. */
export function sharedAsItIs({ path, modules, args, testFilter, intoStd, schedule }: Snippet | Program) {
  return { path, modules, args, testFilter, intoStd, schedule };
}

export function programOf(snippet: Snippet): Program {
  const { code, zig, auto, test, keepGoing = false, maxSteps, comptime, stdin = '', files = [] } = snippet;
  return {
    ...sharedAsItIs(snippet),
    source: code,
    zig: zig ?? 'auto',
    wasAuto: auto,
    entry: test === 'all' ? 'tests' : (test ?? 'main'),
    keepGoing,
    maxSteps,
    isComptime: comptime,
    stdin,
    // Input that is still to be typed stands for what someone would type at a terminal.
    stdinByLine: snippet.stdinByLine ?? stdin === '',
    files: files.map((file) => newFile(file.name, contentOf(file))),
  };
}

/** Someone who only took an example as a starting point doesn't mean to pass its notes on. */
export function sharedLesson({ lesson, isBorrowed, isGuided }: DocumentState): Lesson | undefined {
  return lesson && (isGuided || !isBorrowed) ? lesson : undefined;
}

/** Defaults are left out, to keep links short. */
export function currentSnippet(): Snippet {
  const state = getDocument();
  const { source, zig, wasAuto, entry, keepGoing, maxSteps, isComptime, stdin, stdinByLine, files } = state.program;
  return {
    code: source,
    ...sharedAsItIs(state.program),
    zig: zig === 'auto' ? undefined : zig,
    auto: wasAuto || undefined,
    test: entry === 'main' ? undefined : entry === 'tests' ? 'all' : entry,
    keepGoing: keepGoing || undefined,
    maxSteps,
    comptime: isComptime || undefined,
    stdin: stdin || undefined,
    stdinByLine: (stdinByLine && stdin !== '') || undefined,
    files: files.length > 0 ? files.map(({ name, content }) => shareFile(name, content)) : undefined,
    lesson: sharedLesson(state),
  };
}
