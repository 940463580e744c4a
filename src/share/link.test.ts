import { readdirSync, readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { recordSnippet } from '../testing/run-snippet.ts';
import { formatValue } from '../viz/values.ts';
import { anchorAt, stepsAt, subjectAt } from './anchors.ts';
import { fromBase62, toBase62 } from './base62.ts';
import { DICTIONARY_1 } from './dictionary.ts';
import { contentOf } from './files.ts';
import frozen from './frozen/links-1.json';
import frozenWithThreads from './frozen/links-with-threads-1.json';
import { readLessonFile, writeLessonFile } from './lesson-file.ts';
import { decodeLink, encodeLink } from './link.ts';
import { LIMITS } from './snippet.ts';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 300);
const [{ fragment, snippet }] = frozen;

function randomFrom(seed) {
  return (below) => (((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) / 2 ** 32) * below) | 0;
}

const fnv = (bytes) => [...bytes].reduce((hash, byte) => ((hash ^ BigInt(byte)) * 16777619n) % 2n ** 32n, 2166136261n);

/** As docs/sharing.md says to, with another DEFLATE than the product's. */
function linkBySpecification(code, json) {
  const content = Buffer.concat([Buffer.from(code), Buffer.of(0xff), Buffer.from(json)]);
  const head = Buffer.alloc(4);
  head.writeUInt32BE(content.length < 1 << 20 ? Number(fnv(content)) : 0);
  return `v1-${toBase62(Buffer.concat([head, deflateRawSync(content, { dictionary: Buffer.from(DICTIONARY_1) })]))}`;
}

const bytesOf = (content) => (typeof content === 'string' ? new TextEncoder().encode(content) : content);

const optionsOf = ({ zig, auto, test, keepGoing, stdin = '', files = [] }) => ({
  ...(auto ? { pinned: zig } : { zig }),
  keepGoing,
  onlyTest: typeof test === 'number' ? test : undefined,
  stdin: bytesOf(stdin),
  files: Object.fromEntries(files.map((file) => [file.name, bytesOf(contentOf(file))])),
});

// The files in frozen/ stand for what people have stored. Add to them; never change them.
describe('what was once stored still opens', () => {
  it.each(frozen)('$about', async ({ fragment, snippet, moment }) => {
    expect(decodeLink(fragment)).toEqual({ snippet });
    const run = await recordSnippet(snippet.code, optionsOf(snippet));
    const [step] = stepsAt(run, [snippet.at]);
    const snapshot = run.snapshot(step);
    expect(snapshot.line).toBe(moment.line);
    expect(formatValue(snapshot.blocks.find(({ name }) => name === moment.variable).value)).toBe(moment.value);
    expect(anchorAt(run, step)).toEqual(snippet.at);
    if (snippet.select) expect(subjectAt(snapshot, snippet.select).name).toBe(moment.selected ?? 'sums[1]');
  });

  it.each(frozenWithThreads)('$about', async ({ fragment, snippet, moment }) => {
    expect(decodeLink(fragment)).toEqual({ snippet });
    const run = await recordSnippet(snippet.code, { originalOrder: true });
    expect([...stepsAt(run, [snippet.at]), run.steps]).toEqual([moment.step, moment.steps]);
    const { blocks } = run.snapshot(moment.step);
    expect(formatValue(blocks.find(({ name }) => name === moment.variable).value)).toBe(moment.value);
  });

  it('a lesson file', () => {
    const text = readFileSync(new URL('frozen/lesson-1.wherebytes.json', import.meta.url), 'utf8');
    const { code, lesson } = frozen[3].snippet;
    expect(readLessonFile(text)).toEqual({ code, lesson });
    expect(readLessonFile(writeLessonFile({ code, lesson }))).toEqual({ code, lesson });
  });

  it('the dictionary is unchanged', () => {
    expect(fnv(Buffer.from(DICTIONARY_1))).toBe(1843075329n);
  });
});

describe('a link', () => {
  it('round-trips any text, in letters and digits', () => {
    const random = randomFrom(1);
    const pieces = ['\n', '\r', '\0', '"', '\\', '\ufeff', 'ÿ', '🦎', '```', 'const ', 'std.', ' ', 'x', '\u2028'];
    const text = () => Array.from({ length: random(60) }, () => pieces[random(pieces.length)]).join('');
    for (let round = 0; round < ROUNDS; round++) {
      const shared = { code: text(), stdin: text(), files: [{ name: text(), text: text() }] };
      const link = encodeLink(shared);
      expect(link).toMatch(/^v1-[0-9A-Za-z]+$/);
      expect(decodeLink(`#${link}`)).toEqual({ snippet: shared });
    }
  });

  it('codes every length of bytes', () => {
    for (let length = 0; length < 18; length++) {
      for (const fill of [0, 255]) {
        const bytes = new Uint8Array(length).fill(fill);
        expect(fromBase62(toBase62(bytes))).toEqual(bytes);
      }
    }
  });

  it('holds any 40 lines of the gallery in 1,000 characters', () => {
    const folder = new URL('../../public/examples/', import.meta.url);
    const files = readdirSync(folder).filter((file) => /^[^.]+\.zig$/.test(file));
    const lines = files.flatMap((file) => readFileSync(new URL(file, folder), 'utf8').split('\n'));
    for (let start = 0; start < lines.length; start += 10) {
      const code = lines.slice(start, start + 40).join('\n');
      expect(`https://example.org/wherebytes/#${encodeLink({ ...snippet, code })}`.length).toBeLessThan(1000);
    }
  });

  it('can be made from its specification, and may hold fields that are yet to come', () => {
    expect(decodeLink(linkBySpecification('x', '{"zig":"0.12","later":1}'))).toEqual({
      snippet: { code: 'x', zig: '0.12' },
    });
  });

  it('survives a folded line and a full stop', () => {
    expect(decodeLink(`${fragment.slice(0, 70)}%0A%20${fragment.slice(70)}).`)).toEqual({ snippet });
  });

  it('is told from other fragments, and from later versions', () => {
    for (const other of ['', '#', '#top', '#very']) expect(decodeLink(other)).toBeNull();
    expect(decodeLink('#v2-abc').damage).toBe('newer');
  });
});

describe('a damaged link', () => {
  it('cut anywhere, says so and gives a start of the code', () => {
    const recovered = [];
    for (let length = 2; length < fragment.length; length++) {
      const opened = decodeLink(fragment.slice(0, length));
      // The last bits only say that nothing follows.
      if (!opened.damage) expect(opened.snippet).toEqual(snippet);
      else expect(opened.damage, `at ${length}`).toBe('broken');
      expect(snippet.code.startsWith(opened.snippet.code.replace(/\ufffd$/, '')), `at ${length}`).toBe(true);
      recovered.push(opened.snippet.code);
    }
    expect(recovered.at(-1)).toBe(snippet.code);
    expect(recovered[recovered.length >> 1].length).toBeGreaterThan(snippet.code.length / 4);
  });

  it('with characters changed, dropped or added, never passes for another snippet', () => {
    const random = randomFrom(2);
    for (let round = 0; round < ROUNDS; round++) {
      const whole = frozen[round % frozen.length];
      const characters = [...whole.fragment];
      for (let edits = 1 + random(3); edits > 0; edits--) {
        characters.splice(3 + random(characters.length - 3), random(2), ...'Az09'.slice(random(4)).slice(0, random(2)));
      }
      const opened = decodeLink(characters.join(''));
      if (opened.damage) expect(Object.keys(opened.snippet)).toEqual(['code']);
      else expect(opened.snippet).toEqual(whole.snippet);
    }
  });

  it.each([
    '{"zig":"9"}',
    '{"at":{"line":-1,"visit":1}}',
    '{"files":[{"name":"a","base64":"%"}]}',
    '{"lesson":7}',
    '{',
  ])('keeps the code and drops %s', (json) =>
    expect(decodeLink(linkBySpecification('x', json))).toEqual({ snippet: { code: 'x' }, damage: 'invalid' }),
  );

  it('is not unpacked past the limit, nor made', () => {
    const code = ' '.repeat(LIMITS.bytes + 1);
    expect(decodeLink(linkBySpecification(code, '{}'))).toEqual({ snippet: { code: '' }, damage: 'too-large' });
    expect(() => encodeLink({ code })).toThrow('too large for a link');
  });
});

it.each([
  ['{"wherebytes": 1, "code": "', 'not whole, valid JSON'],
  ['[]', 'not a wherebytes lesson'],
  ['{"wherebytes": 2}', 'newer wherebytes'],
  ['{"wherebytes": 1, "code": "", "lesson": {"title": 3}}', 'lesson.title'],
])('the lesson file %s is refused', (text, reason) => {
  expect(() => readLessonFile(text)).toThrow(reason);
});
