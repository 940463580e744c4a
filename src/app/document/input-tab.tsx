import type { ReactNode } from 'react';
import { plural } from '../../viz/index.ts';
import { FileButton } from '../ui/file-button.tsx';
import { ArgumentsField } from './arguments-field.tsx';
import { addFile, addZigFile, removeFile, renameFile } from './changing-files.ts';
import { edit } from './editing.ts';
import { rootName, zigFiles } from './files.ts';
import './input-tab.css';
import { NameField } from './name-field.tsx';
import { openFiles } from './opening.ts';
import { uploadInputFiles } from './uploading.ts';
import { type InputFile, useDocument } from './state.ts';

function FileEditor({ file }: { file: InputFile }): ReactNode {
  const files = useDocument((state) => state.program.files);
  const change = (content: string): void =>
    edit({ files: files.map((each) => (each === file ? { ...file, content } : each)) });
  const isHidden = file.name === rootName() || files.findLast((each) => each.name === file.name) !== file;
  return (
    <div className="input-file">
      <NameField name={file.name} onDone={(name) => name && renameFile(file.id, name)} />
      <button aria-label={`Remove ${file.name}`} onClick={() => removeFile(file)}>
        Remove
      </button>
      {(!file.name || isHidden) && (
        <p className="warning">The program can’t see this file until it has a name of its own.</p>
      )}
      {typeof file.content === 'string' ? (
        <textarea
          aria-label={`Contents of ${file.name}`}
          spellCheck={false}
          value={file.content}
          onChange={({ target }) => change(target.value)}
        />
      ) : (
        <p className="muted">{plural(file.content.length, 'byte')} that are not text.</p>
      )}
    </div>
  );
}

export function InputTab(): ReactNode {
  const program = useDocument((state) => state.program);
  const { stdin, stdinByLine } = program;
  const tabbed: InputFile[] = zigFiles(program);
  const files = program.files.filter((file) => !tabbed.includes(file));
  return (
    <div className="inputs">
      <ArgumentsField />
      <label>
        Standard input
        <textarea spellCheck={false} value={stdin} onChange={({ target }) => edit({ stdin: target.value })} />
      </label>
      <label title="Otherwise a read takes all that fits, as from a pipe or a file">
        <input type="checkbox" checked={stdinByLine} onChange={({ target }) => edit({ stdinByLine: target.checked })} />{' '}
        It arrives a line at a time, as from a terminal
      </label>
      {files.map((file) => (
        <FileEditor key={file.id} file={file} />
      ))}
      <p className="muted">The program can open, embed or import the files that you add.</p>
      <p className="fields">
        <button onClick={addZigFile}>New Zig file</button>
        <button onClick={() => addFile('input.txt', '')}>New file</button>
        <FileButton label="Add files…" onFiles={uploadInputFiles} />
        <FileButton label="Open a folder…" onFiles={openFiles} picksFolder />
      </p>
    </div>
  );
}
