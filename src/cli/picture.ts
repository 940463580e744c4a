/** `wherebytes run --svg`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { drawPicture } from '../share/picture.ts';
import type { JobResult } from './run-job.ts';
import { fileError } from './job.ts';
import { STYLESHEETS } from './locations.ts';

export function writePicture(path: string, { source, files, report, snapshot }: JobResult): void {
  if (!snapshot) return console.error(`wherebytes: nothing ran, so ${path} was not written`);
  const stylesheet = STYLESHEETS.map((sheet) => readFileSync(sheet, 'utf8')).join('');
  const { file } = snapshot;
  const texts = file === undefined ? {} : { [file]: new TextDecoder().decode(files[file]) };
  const { svg } = drawPicture({ code: source, texts, report, panels: [{ snapshot }], stylesheet });
  try {
    writeFileSync(path, svg);
  } catch (error) {
    throw fileError('write', path, error);
  }
}
