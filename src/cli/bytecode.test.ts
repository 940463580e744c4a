import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { labelBytecode, readBytecode } from './bytecode.ts';

const folder = mkdtempSync(join(tmpdir(), 'wherebytes-'));
const path = join(folder, 'command.bytecode');
const bytecode = Buffer.from('any\nbytes');
const file = labelBytecode(Buffer.from('1 + 1'), bytecode);
const readFrom = (content, script = '1 + 1') => (writeFileSync(path, content), readBytecode(path, Buffer.from(script)));

afterEach(() => vi.unstubAllGlobals());
afterAll(() => rmSync(folder, { recursive: true }));

test('bytecode is for its own script, not for one of the same length', () => {
  expect(readFrom(file)).toEqual(bytecode);
  expect(readFrom(file, '1 - 1')).toBeUndefined();
});

test('a file that is cut, unlabelled or missing gives none', () => {
  for (const content of [file.subarray(0, -1), bytecode, '']) expect(readFrom(content)).toBeUndefined();
  expect(readBytecode(join(folder, 'absent'), Buffer.from('1 + 1'))).toBeUndefined();
});

test.each([
  { versions: { ...process.versions, node: '20.0.0' } },
  { platform: 'sunos' },
  { arch: 's390x' },
  { execPath: path },
])('another Node gets none: %#', (difference) => {
  vi.stubGlobal('process', { ...process, ...difference });
  expect(readFrom(file)).toBeUndefined();
});
