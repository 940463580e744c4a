/** What the program met in its world, that its own output wouldn't explain. */
import type { HostContext, HostNote } from '../host-call.ts';

const MESSAGES = {
  'empty-input': 'the program reads standard input here, and it is empty',
  'directory-not-iterable': "a directory can be listed only if it was opened with '.iterate = true'",
};

export class Notes {
  readonly all: HostNote[] = [];
  readonly missed = new Set<string>();

  /** Only the first of each kind is kept. */
  add(context: HostContext, code: keyof typeof MESSAGES): void {
    if (this.all.some(({ cause }) => cause.code === code)) return;
    this.all.push({ at: context.now(), message: MESSAGES[code], cause: { code } });
  }
}
