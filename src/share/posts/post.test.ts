import { describe, expect, it } from 'vitest';
import { snippetOfFiles } from '../loose-files.ts';
import { filesOfPost } from './post.ts';

const MAIN = `const std = @import("std");
const Queue = @import("Queue.zig");

pub fn main() void {
    var queue: Queue = .{};
    std.debug.print("{{{d} // }}\\n", .{queue.peek()});
}
`;
const QUEUE = `const Queue = @This();
const label =
    \\\\a queue; or so
;

items: [4]u8 = @splat(0),
first: usize = 0,

/// See main.zig for how it is used.
pub fn peek(
    queue: *const Queue,
) u8 {
    return queue.items[queue.first];
}
`;
const fenced = (code, info = 'zig') => `\`\`\`${info}\n${code}\`\`\`\n`;
const indented = (code, margin) => code.replace(/^(?=.)/gm, margin);
const filesOf = (post) => Object.fromEntries(filesOfPost(post)?.map(({ name, content }) => [name, content]) ?? []);
const BOTH = { 'main.zig': MAIN, 'Queue.zig': QUEUE };

describe('a post becomes its files', () => {
  it.each([
    ['sentences', `Hi! This is my main.zig:\n\n${fenced(MAIN)}\nAnd in \`Queue.zig\` I have\n${fenced(QUEUE)}Why?`],
    ['captions', `**Queue.zig**\n${fenced(QUEUE, '')}\n### main.zig\n${fenced(MAIN, 'rust')}`],
    ['the fences', fenced(MAIN, 'zig title="main.zig"') + fenced(QUEUE, 'zig:Queue.zig')],
    ['one sentence for both', `I have main.zig and Queue.zig.\n${fenced(MAIN)}${fenced(QUEUE)}`],
    ['a sentence with two names', `Queue.zig, which main.zig imports:\n${fenced(QUEUE)}The rest:\n${fenced(MAIN)}`],
    ['the import alone', `My type:\n${fenced(QUEUE)}How I call it:\n${fenced(MAIN)}`],
    ['no fences', `It prints 0 (why?).\nHere's main.zig:\n${MAIN}\nNote: Queue.zig is this\n\n${QUEUE}Thanks, all.`],
    ['no fences, and buttons', `main.zig\nzig\nCopy\n${MAIN}Queue.zig:\nCopy code\n${QUEUE}`],
    ['indented blocks', `In main.zig\n\n${indented(MAIN, '    ')}\nIn Queue.zig\n\n${indented(QUEUE, '    ')}`],
    ['a quotation', indented(`main.zig\n${fenced(MAIN)}Queue.zig\n${fenced(QUEUE)}`, '> ')],
    ['a shell', fenced(`$ cat main.zig\n${MAIN}$ cat Queue.zig\n${QUEUE}`, 'console')],
    ['Windows', `main.zig:\n${MAIN}\nQueue.zig:\n${QUEUE}`.replaceAll('\n', '\r\n')],
    [
      'output after them',
      `main.zig\n${fenced(MAIN)}Queue.zig\n${fenced(QUEUE)}zig run main.zig says:\n` +
        fenced('Queue.zig:13:5: error: no\n    return queue.items[queue.first];\n    ^~~~~~\n', ''),
    ],
  ])('with %s', (_, post) => expect(filesOf(post)).toEqual(BOTH));

  it.each(['// NAME', '//NAME:', '// File: ./NAME', '// ---- NAME ----', '//! NAME (shortened)', '// in `NAME`'])(
    'with comments like %s, which stay',
    (heading) => {
      const [main, queue] = Object.entries(BOTH).map(([name, code]) => `${heading.replace('NAME', name)}\n${code}`);
      for (const post of [`${main}\n${queue}`, fenced(main + queue), `So:\n${fenced(main)}and\n${fenced(queue)}`])
        expect(filesOf(post)).toEqual({ 'main.zig': main, 'Queue.zig': queue });
    },
  );

  it('keeps a later version, Zig without a name, and a file that the program reads', () => {
    const reader = MAIN.replace('.{};', '.{ .first = @embedFile("sizes.txt").len };');
    const post = `main.zig\n${fenced(reader)}Queue.zig\n${fenced(QUEUE)}sizes.txt has\n${fenced('1 2\n', '')}`;
    const more = `Then I changed main.zig:\n${fenced(MAIN)}I also tried\n${fenced('queue.first += 1;\n')}`;
    expect(filesOf(post + more)).toEqual({
      ...BOTH,
      'main.zig': reader,
      'sizes.txt': '1 2\n',
      'main2.zig': MAIN,
      'unnamed.zig': 'queue.first += 1;\n',
    });
  });
});

it.each([
  ['a program', MAIN],
  ['a program under its name', `// main.zig\n${QUEUE}`],
  ['a program and its output', `main.zig:\n${fenced(MAIN)}main.zig prints\n${fenced('0\n', '')}`],
  [
    'files that were joined into one',
    '// a.zig\nfn one() void {}\n\n// main.zig\npub fn main() void {\n    one();\n}\n',
  ],
  ['a comment on an import', MAIN.replace('const Queue', '// Queue.zig: first in, first out\nconst Queue')],
  ['a comment on a main', MAIN.replace('pub fn', '// Queue.zig - how to use it\npub fn')],
  ['fields of any shape', `${QUEUE}spare: [\n    4\n]u8,\nlock: if (shared)\n    enum { a }\nelse\n    void,\n${MAIN}`],
  ['a bug and its fix', `This fails:\n${fenced(MAIN)}This works:\n${fenced(MAIN)}`],
  ['nothing', ''],
])('%s stays one text', (_, post) => expect(filesOfPost(post)).toBeNull());

describe('loose files', () => {
  const snippetOf = (files) => snippetOfFiles(Object.entries(files).map(([name, content]) => ({ name, content })));

  it('are put where their imports look, under the file with a main', async () => {
    const code = MAIN.replace('"Queue.zig"', '"parts/Queue.zig"');
    expect(await snippetOf({ 'Queue.zig': QUEUE, 'src/app.zig': code, 'a.bin': Uint8Array.of(255) })).toEqual({
      code,
      path: 'src/app.zig',
      files: [
        { name: 'src/parts/Queue.zig', text: QUEUE },
        { name: 'a.bin', base64: '/w==' },
      ],
    });
  });

  it('make a module of a file that is imported by its stem', async () => {
    const { modules } = await snippetOf({ 'main.zig': MAIN.replace('.zig', ''), 'Queue.zig': QUEUE });
    expect(modules).toEqual({ Queue: { path: 'Queue.zig' } });
  });

  it('start from the tests that no file imports', async () => {
    const tests = 'test {\n    _ = @import("Queue.zig");\n}\n';
    expect((await snippetOf({ 'Queue.zig': `${QUEUE}test {}\n`, 'all.zig': tests })).path).toBe('all.zig');
  });

  it('follow a build.zig among them', async () => {
    const build = `pub fn build(b: *@import("std").Build) void {
    const root = b.createModule(.{ .root_source_file = b.path("app.zig") });
    root.addImport("fifo", b.createModule(.{ .root_source_file = b.path("Queue.zig") }));
    b.installArtifact(b.addExecutable(.{ .name = "app", .root_module = root }));
}`;
    const snippet = await snippetOf({
      'build.zig': build,
      'app.zig': MAIN.replace('Queue.zig', 'fifo'),
      'Queue.zig': QUEUE,
    });
    expect(snippet.path).toBe('app.zig');
    expect(Object.values(snippet.modules).map(({ path }) => path)).toContain('Queue.zig');
    expect(snippet.files.map(({ name }) => name)).toEqual(['build.zig', 'Queue.zig']);
  });

  it('are refused if none is Zig', () => expect(snippetOf({ 'a.txt': 'a' })).rejects.toThrow('no program'));
});
