/** Files from the user's computer. */
import { decodeSource, plural } from '../../engine/index.ts';
import { textOrBytes } from '../../share/files.ts';
import { readLessonFile } from '../../share/lesson-file.ts';
import { type LooseFile, snippetOfFiles } from '../../share/loose-files.ts';
import { filesOfPost } from '../../share/posts/post.ts';
import { checkSnippet, LIMITS } from '../../share/snippet.ts';
import { attempt } from '../ui/attempt.ts';
import { addFile } from './changing-files.ts';
import { bytesOf, diskOfEntries, diskOfFiles, projectOn } from './dropped-disk.ts';
import { open } from './editing.ts';
import { hasZigName } from './files.ts';
import { openProject } from './open-project.tsx';
import { complain } from './opening.ts';

/** Zig, a post with several files, or a lesson. */
async function openFile(file: File): Promise<void> {
  const isLesson = file.name.endsWith('.json');
  const text = decodeSource(await bytesOf(file, isLesson ? LIMITS.bytes : undefined));
  const posted = !isLesson && !file.name.endsWith('.zig') && filesOfPost(text);
  if (isLesson) return open(file.name, readLessonFile(text));
  open(file.name, { ...(posted ? await snippetOfFiles(posted) : { code: text }), schedule: 0 });
}

async function readLoose(file: File): Promise<LooseFile> {
  const [{ name }, bytes] = [file, await bytesOf(file)];
  return { name, content: (hasZigName(file) ? attempt(() => decodeSource(bytes)) : undefined) ?? textOrBytes(bytes) };
}

export async function openUploads(files: File[], entries: FileSystemEntry[]): Promise<void> {
  const isPicked = files[0].webkitRelativePath !== '';
  if (isPicked || entries.some((entry) => entry.isDirectory)) {
    const { name, disk } = await projectOn(isPicked ? diskOfFiles(files) : diskOfEntries(entries));
    return openProject(name, disk);
  }
  if (files.length === 1) return openFile(files[0]);
  const snippet = await snippetOfFiles(await Promise.all(files.map(readLoose)));
  open(plural(files.length, 'file'), checkSnippet({ ...snippet, schedule: 0 }));
}

export async function uploadInputFiles(files: File[]): Promise<void> {
  for (const file of files) {
    try {
      addFile(file.name, (await readLoose(file)).content);
    } catch (error) {
      complain(file.name, error);
    }
  }
}
