/** Files from the user's computer. */
import { decodeSource } from '../../engine/index.ts';
import { textOrBytes } from '../../share/files.ts';
import { readLessonFile } from '../../share/lesson-file.ts';
import { LIMITS } from '../../share/snippet.ts';
import { messageOf } from '../ui/message-of.ts';
import { notify } from '../ui/notices.tsx';
import { addFile } from './changing-files.ts';
import { open } from './editing.ts';

const LARGEST_FILE = 4 << 20;

async function bytesOf(file: File, most = LARGEST_FILE): Promise<Uint8Array> {
  if (file.size > most) throw new Error(`it is larger than ${most >> 20} MiB`);
  return new Uint8Array(await file.arrayBuffer());
}

/** Zig, or a lesson. */
async function openFile(file: File): Promise<void> {
  const isLesson = file.name.endsWith('.json');
  const text = decodeSource(await bytesOf(file, isLesson ? LIMITS.bytes : undefined));
  open(file.name, isLesson ? readLessonFile(text) : { code: text });
}

export async function openUploads(files: File[], _entries: FileSystemEntry[]): Promise<void> {
  await openFile(files[0]);
}

export async function uploadInputFiles(files: File[]): Promise<void> {
  for (const file of files) {
    try {
      addFile(file.name, textOrBytes(await bytesOf(file)));
    } catch (error) {
      notify(`Could not add ${file.name}: ${messageOf(error)}.`);
    }
  }
}
