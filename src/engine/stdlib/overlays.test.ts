/**
 * Each program in `programs/` is named after its release. The `.out` beside it is what a real compiler's
 * build wrote to standard output and then to standard error: 0.11.0, 0.14.0-dev.2456 or 0.16.0, with the
 * program saved as `main.zig`, and with `-lc` where its name says `libc`.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runSnippet } from '../../testing/run-snippet.ts';
import type { Release } from '../report.ts';

const folder = new URL('programs/', import.meta.url);
const read = (name) => readFileSync(new URL(name, folder), 'utf8');

test.each(readdirSync(folder).filter((name) => name.endsWith('.zig')))(
  '%s prints what a real build does',
  async (name) => {
    const report = await runSnippet(read(name), { zig: name.split('-')[0] as Release });
    expect(report).toMatchObject({ diagnostics: [], findings: [], panic: null, outcome: 'ok' });
    expect(report.stdout + report.stderr).toBe(read(name.replace(/zig$/, 'out')));
  },
);
