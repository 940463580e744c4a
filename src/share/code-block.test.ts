import { expect, it } from 'vitest';
import { readCodeBlock } from './code-block.ts';

const block = (...lines) => `${lines.join('\n')}\n`;

it('takes marks from comments, and leaves the code without them', () => {
  const written = block(
    '// wherebytes: zig=0.13 schedule=4 visit=last',
    'a(); // wherebytes: hide',
    '    // wherebytes: hide',
    'b();',
    '',
    '// wherebytes: show',
    'c(); // wherebytes: open',
  );
  expect(readCodeBlock(written, '')).toEqual({
    snippet: { code: block('a();', 'b();', '', 'c();'), zig: '0.13', schedule: 4, at: { line: 4, visit: 'last' } },
    hidden: [1, 2, 3],
    unknown: [],
  });
});

it('counts lines as they were written', () => {
  const { snippet, hidden } = readCodeBlock('// wherebytes\r\na\r\nb\r\nc\r\nd\r\ne', 'at=4,visit=2 hide=1-2,5,hide=6');
  expect(snippet).toEqual({ code: block('a', 'b', 'c', 'd', 'e'), schedule: 0, at: { line: 3, visit: 2 } });
  expect(hidden).toEqual([1, 4, 5]);
});

it('opens at the line after a mark that stands alone', () => {
  expect(readCodeBlock(block('a', '// wherebytes: open', 'b'), '').snippet.at).toEqual({ line: 2, visit: 1 });
});

it('leaves strings and other comments as they are', () => {
  const code = block(
    '_ = " // wherebytes: hide";',
    '\\\\ // wherebytes: hide',
    '// wherebytes draws this',
    '/// wherebytes',
  );
  expect(readCodeBlock(code, '')).toEqual({ snippet: { code, schedule: 0 }, hidden: [], unknown: [] });
});

it('lists the marks that it can’t follow', () => {
  const wrong = [
    'at=0',
    'at=3',
    'at=1-2',
    'hide=2-1',
    'hide=1-99999999999',
    'visit=0',
    'zig=0.9',
    'colour=red',
    'open',
  ];
  expect(readCodeBlock(block('a // wherebytes: hid', 'b'), wrong.join(' '))).toEqual({
    snippet: { code: block('a', 'b'), schedule: 0 },
    hidden: [],
    unknown: [...wrong, 'hid'],
  });
});
