/** The table of open files, and the findings about their lifetimes. */
import type { Moment } from '../../report.ts';
import { fromByteString } from '../../syntax/index.ts';
import type { HostContext, OutputStream } from '../host-call.ts';
import { FileError, type FileNode, type FileSystem } from './file-system.ts';

const WORKING_DIRECTORY = -100;
const MAX_OPEN_FILES = 1024;

/** The standard streams behave as pipes: they have no length and can't seek. */
export interface Pipe {
  readonly kind: 'pipe';
  readonly inode: number;
  readonly name: 'stdin' | OutputStream;
}

type When = Pick<Moment, 'line' | 'step'>;

export interface Handle {
  readonly node: FileNode | Pipe;
  readonly canRead: boolean;
  readonly canWrite: boolean;
  position: number;
  /** Of a directory: the name that iterating gave last. */
  lastEntry?: string;
  /** Left out for the standard streams. */
  readonly opened?: When;
  closed?: When;
}

/** Numbers are never reused, so a stale handle is caught even after another file is opened. */
export class Handles {
  private readonly all: Handle[] = (['stdin', 'stdout', 'stderr'] as const).map((name) => ({
    node: { kind: 'pipe', inode: 0, name },
    canRead: name === 'stdin',
    canWrite: name !== 'stdin',
    position: 0,
  }));
  private readonly stillOpen = new Set<Handle>();

  constructor(private readonly fileSystem: FileSystem) {}

  open(context: HostContext, node: FileNode, canRead: boolean, canWrite: boolean): number {
    if (this.stillOpen.size >= MAX_OPEN_FILES) throw new FileError('ProcessFdQuotaExceeded');
    const handle = { node, canRead, canWrite, position: 0, opened: now(context) };
    this.stillOpen.add(handle);
    return this.all.push(handle) - 1;
  }

  /** `verb` says what the program is doing to the file, for the finding if it is closed. */
  use(context: HostContext, number: number, verb: string): Handle {
    if (number === WORKING_DIRECTORY) {
      return { node: this.fileSystem.workingDirectory, canRead: true, canWrite: false, position: 0 };
    }
    const handle = number >= 0 ? this.all.at(number) : undefined;
    if (handle?.closed) reportUseAfterClose(context, handle, handle.closed, verb);
    if (!handle || handle.closed) throw new FileError('Unexpected');
    return handle;
  }

  close(context: HostContext, number: number): void {
    const handle = this.use(context, number, 'closed again');
    handle.closed = now(context);
    this.stillOpen.delete(handle);
  }

  /** Reports each file once, however many tests follow. */
  reportUnclosed(context: HostContext): void {
    for (const handle of this.stillOpen) {
      const { line, step } = handle.opened ?? now(context);
      context.report({
        kind: 'unclosed-file',
        line,
        created: line,
        message: `${describe(handle)} is never closed`,
        story: [{ role: 'created', line, step, text: `${describe(handle)} is opened, and stays open` }],
        fix: 'Put a `defer` that closes it right after the line that opens it, so that every way out closes it.',
      });
    }
    this.stillOpen.clear();
  }
}

function now({ line, step }: HostContext): When {
  return { line, step };
}

function describe({ node }: Handle): string {
  return node.kind === 'pipe' ? node.name : `the ${node.kind} \`${fromByteString(node.name) || '/'}\``;
}

function reportUseAfterClose(context: HostContext, handle: Handle, closed: When, verb: string): void {
  const { opened } = handle;
  const name = describe(handle);
  const story: Moment[] = [
    { role: 'ended', ...closed, text: `${name} is closed` },
    { role: 'used', ...now(context), text: `it is ${verb}` },
  ];
  if (opened) story.unshift({ role: 'created', ...opened, text: `${name} is opened` });
  context.report({
    kind: 'use-after-close',
    line: context.line,
    created: opened?.line,
    ended: closed.line,
    message: `${name} is ${verb} after it was closed`,
    story,
    fix: 'Close it once, after its last use. A reader or writer made from a file needs the file to stay open.',
  });
}
