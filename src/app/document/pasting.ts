import { type FileName, textOf } from './files.ts';

/** To be called once a paste is in the document. If the file now holds a post with several files, it becomes those. */
export function afterPaste(file: FileName): void {
  // If the code can't be fetched, the text stays as it was pasted.
  if (/@import|\.zig\b/.test(textOf(file) ?? ''))
    void import('./split-post.ts').then(({ splitPost }) => splitPost(file)).catch(console.error);
}
