/** A story comes from what the program does. So it is the same however the program is spaced, commented and named. */
import { describe, expect, test } from 'vitest';
import { findingPrograms } from '../../../testing/finding-programs.ts';
import { runSnippet } from '../../../testing/run-snippet.ts';
import { forEachChild, highlightLine, parse, SourceFile } from '../../syntax/index.ts';

const DECOY = ' // try defer errdefer for (x) return error.Nope; @fieldParentPtr .writer( const a = b;';
const BREAKS_AFTER = new Set(['defer', 'errdefer', 'try', 'return']);

/** Also gives, for each new line, the one that it came from. */
function respaced(source) {
  const lines = source.split('\n').flatMap((text, index) => {
    const tokens = highlightLine(text).map(({ start, kind }, at, all) => ({
      kind,
      word: text.slice(start, all[at + 1]?.start),
    }));
    const spaced = tokens.map(({ kind, word }, at) => {
      if (kind === 'comment' || (kind === 'space' && tokens[at + 1]?.word.startsWith('('))) return '';
      if (kind === 'keyword' && BREAKS_AFTER.has(word)) return `${word}\n`;
      return kind === 'punctuation' ? `${word} ` : word;
    });
    const parts = spaced.join('').split('\n');
    return parts.map((part) => ({ text: text.includes('\\\\') ? part : part + DECOY, from: index + 1 }));
  });
  return { text: lines.map((line) => line.text).join('\n'), lineOf: (line) => lines[line - 1].from };
}

/** With `members`, also the names that are reached with a dot, which std may use too. */
function renamed(source, members) {
  const [declared, uses, dotted, inContainers] = [new Set(), [], [], new Set()];
  const declare = (name) => name && name.name !== '_' && (declared.add(name.name), uses.push(name));
  const visit = (node) => {
    if (node.kind === 'containerDecl') node.decls.forEach((decl) => decl.name && inContainers.add(decl.name.name));
    // An `extern` is linked by its name.
    if ((node.kind === 'varDecl' || node.kind === 'fnDecl') && node.linkage !== 'extern') declare(node.name);
    if (node.kind === 'fnProto') node.params.forEach((param) => declare(param.name));
    for (const part of [node, ...(node.prongs ?? [])])
      [part.capture, part.errorCapture, ...(part.captures ?? [])].forEach(declare);
    if (node.kind === 'identifier') uses.push({ name: node.name, pos: node.start });
    if (node.kind === 'fieldAccess') dotted.push(node.field);
    if (node.kind === 'enumLiteral') dotted.push({ name: node.name, pos: node.end - node.name.length });
    forEachChild(node, visit);
  };
  visit(parse(new SourceFile('main.zig', source)));
  const isKept = (name) =>
    ['main', 'std'].includes(name) || (!members && inContainers.has(name) && dotted.some((use) => use.name === name));
  const names = new Map(
    [...declared].filter((name) => !isKept(name)).map((name, index) => [name, `${name[0]}${index}q`]),
  );
  const edits = [...uses, ...dotted.filter(({ name }) => inContainers.has(name))].filter(({ name }) => names.has(name));
  const text = edits
    .sort((a, b) => b.pos - a.pos)
    .reduce((text, { name, pos }) => text.slice(0, pos) + names.get(name) + text.slice(pos + name.length), source);
  const originals = new Map([...names].map(([name, disguise]) => [disguise, name]));
  return { text, nameOf: (word) => originals.get(word) ?? word };
}

function stories({ findings }, lineOf = (line) => line, nameOf = (word) => word) {
  const plain = (text) =>
    text?.replace(/line (\d+)/g, (_, line) => `line ${lineOf(Number(line))}`).replace(/\w+/g, nameOf);
  return findings.map(({ kind, line, message, story, fix }) => ({
    kind,
    line: lineOf(line),
    message: plain(message),
    story: story.map((moment) => `${moment.role}, line ${lineOf(moment.line)}: ${plain(moment.text)}`),
    fix: plain(fix),
  }));
}

describe('a finding tells the same story in disguise', () => {
  test.each(findingPrograms().filter(({ source }) => source.includes('// finding:')))(
    '$name',
    async ({ source, options }) => {
      const expected = stories(await runSnippet(source, options));
      expect(expected).not.toEqual([]);
      for (const members of [true, false]) {
        const { text, nameOf } = renamed(source, members);
        const spaced = respaced(text);
        const report = await runSnippet(spaced.text, options);
        if (members && report.outcome === 'compile-error') continue;
        expect(stories(report, spaced.lineOf, nameOf)).toEqual(expected);
        break;
      }
    },
  );
});
