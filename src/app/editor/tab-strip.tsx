/** A tab for each file of Zig, and one for the file of std that was last looked into. */
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { fileLabel, isOverlay, stdPathOf } from '../../engine/index.ts';
import { addZigFile, makeRoot, removeFile, renameFile } from '../document/changing-files.ts';
import { baseName, type FileName, rootName, zigFiles } from '../document/files.ts';
import { NameField } from '../document/name-field.tsx';
import { useDocument } from '../document/state.ts';
import { useRun } from '../run/state.ts';
import { activeStory, freshSnapshot, realPlace } from '../stepping/state.ts';
import { useDerived } from '../ui/slice.ts';
import { moveCaret, showFile, shownFile, useEditor } from './state.ts';
import { StdBanner } from './std-banner.tsx';
import './tab-strip.css';

/** The numbers of the story's moments that are in the file, and whether an error is. */
function Marks({ file }: { file: FileName }): ReactNode {
  const story = useDerived(activeStory) ?? [];
  const hasError = useRun(({ report }) =>
    report?.diagnostics.some((each) => each.blocking && !each.internal && realPlace(each).file === file),
  );
  return (
    <span className="marks">
      {story.map(
        (moment, index) =>
          realPlace(moment).file === file && (
            <span key={index} className={`story-number ${moment.role}`}>
              {index + 1}
            </span>
          ),
      )}
      {hasError && (
        <span className="story-number used" title="The run stopped at an error here">
          !
        </span>
      )}
    </span>
  );
}

function Tab({ file, label, onRename }: { file: FileName; label: string; onRename?: () => void }): ReactNode {
  const isShown = useDerived(() => shownFile() === file);
  const hasStep = useDerived(() => freshSnapshot() !== null && freshSnapshot()?.file === file);
  const button = useRef<HTMLButtonElement>(null);
  // Not `scrollIntoView`, which would scroll the page too.
  useEffect(() => {
    const [tab, row] = [button.current!, button.current!.parentElement!];
    const end = tab.offsetLeft + tab.offsetWidth - row.clientWidth;
    if (isShown) row.scrollLeft = Math.min(tab.offsetLeft, Math.max(row.scrollLeft, end));
  });
  return (
    <button
      ref={button}
      className={hasStep ? 'file-tab has-step' : 'file-tab'}
      aria-current={isShown}
      title={fileLabel(file ?? rootName())}
      onClick={() => void showFile(file)}
      onDoubleClick={onRename}
    >
      {label}
      <Marks file={file} />
    </button>
  );
}

/** What can be done with the file on show. */
function FileActions({ isRenaming, onClose }: { isRenaming: boolean; onClose: () => void }): ReactNode {
  const shown = useDerived(shownFile);
  const file = zigFiles(useDocument((state) => state.program)).find(({ name }) => name === shown);
  const hasLesson = useDocument((state) => state.lesson !== null);
  const rename = (name?: string): void => {
    if (name) renameFile(file?.id, name.endsWith('.zig') ? name : `${name}.zig`);
    if (name || isRenaming) onClose();
    // A new file is named, and then written.
    if (name && file?.content === '') moveCaret(1, 1, shownFile());
  };
  const closing = (act: () => void) => (): void => {
    onClose();
    act();
  };
  return (
    <div className="file-bar">
      <NameField name={file?.name ?? rootName()} autoFocus={isRenaming} onDone={rename} />
      {file && !isRenaming && !hasLesson && <button onClick={closing(() => makeRoot(file))}>Run this file</button>}
      {file && !isRenaming && <button onClick={closing(() => removeFile(file))}>Remove</button>}
    </div>
  );
}

/** Zig reads no file that nothing uses, so its errors and breakpoints would seem to be ignored. */
function Unused(): ReactNode {
  const file = useDerived(shownFile);
  const isUnused = useRun(
    ({ report, files = [] }) =>
      file !== undefined && !!report && report.outcome !== 'compile-error' && !files.includes(file),
  );
  return isUnused && <p className="file-bar aside">The program doesn’t use this file, so it isn’t compiled.</p>;
}

export function TabStrip({ canEdit }: { canEdit: boolean }): ReactNode {
  const program = useDocument((state) => state.program);
  const stdFile = useEditor((state) => state.stdTab?.file);
  const isInStd = useDerived(() => stdPathOf(shownFile()) !== null);
  const [bar, setBar] = useState<'actions' | 'renaming' | null>(null);
  const names = [rootName(program), ...zigFiles(program).map(({ name }) => name)];
  const labelOf = (name: string): string =>
    names.some((other) => other !== name && baseName(other) === baseName(name)) ? name : baseName(name);
  const startRenaming = (): void => setBar('renaming');
  const add = (): void => {
    addZigFile();
    startRenaming();
  };
  return (
    <>
      <nav className="file-tabs" aria-label="Files">
        <div className="file-row">
          {names.map((name, index) => (
            <Tab
              key={name}
              file={index === 0 ? undefined : name}
              label={labelOf(name)}
              onRename={canEdit ? startRenaming : undefined}
            />
          ))}
          {stdFile && <Tab file={stdFile} label={`${isOverlay(stdFile) ? 'ours' : 'std'} · ${baseName(stdFile)}`} />}
        </div>
        {canEdit && !isInStd && (
          <>
            <button aria-label="Add a file of Zig" title="Add a file of Zig" onClick={add}>
              +
            </button>
            <button
              aria-label="Rename or remove this file"
              title="Rename or remove this file"
              aria-expanded={bar !== null}
              onClick={() => setBar(bar ? null : 'actions')}
            >
              ⋯
            </button>
          </>
        )}
      </nav>
      {isInStd && <StdBanner />}
      {!isInStd && bar && <FileActions key={bar} isRenaming={bar === 'renaming'} onClose={() => setBar(null)} />}
      {!isInStd && <Unused />}
    </>
  );
}
