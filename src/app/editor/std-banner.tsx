import type { ReactNode } from 'react';
import { fileLabel, OVERLAY_FOLDER, stdPathOf } from '../../engine/index.ts';
import { useDocument } from '../document/state.ts';
import { leaveOutStd } from '../stepping/into-std.ts';
import { move } from '../stepping/moving.ts';
import { freshSnapshot, useStepping } from '../stepping/state.ts';
import { setEditor, showFile, useEditor } from './state.ts';

function close(): void {
  setEditor({ stdTab: null });
  void leaveOutStd();
}

/** Says whose text a tab of std shows, and leads back. */
export function StdBanner(): ReactNode {
  const tab = useEditor((state) => state.stdTab);
  const isStepInStd = useStepping((state) => stdPathOf(freshSnapshot(state)?.file) !== null);
  const hasLesson = useDocument((state) => state.lesson?.notes.some(({ at }) => stdPathOf(at.file) !== null));
  if (!tab) return null;
  const isOverlay = stdPathOf(tab.file)!.startsWith(OVERLAY_FOLDER);
  return (
    <div className={isOverlay ? 'file-bar std overlay' : 'file-bar std'}>
      <p>
        {tab.text === null ? (
          <>
            Its text could not be fetched.{' '}
            <button className="link" onClick={() => void showFile(tab.file)}>
              Try again
            </button>
          </>
        ) : isOverlay ? (
          'This file is ours, not Zig’s: wherebytes runs it in place of a part of std.'
        ) : (
          <>
            <code>{fileLabel(tab.file)}</code> of Zig 0.16, read-only
          </>
        )}
      </p>
      {isStepInStd && (
        <button className="link" onClick={() => void move({ to: 'own-code', direction: 1 })}>
          Out of std ›
        </button>
      )}
      {!hasLesson && (
        <button className="close" aria-label="Close std" title="Close std, and leave its steps out" onClick={close}>
          ×
        </button>
      )}
    </div>
  );
}
