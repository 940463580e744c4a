import type { ReactNode } from 'react';
import { fileLabel, isOverlay, stdPathOf } from '../../engine/index.ts';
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
  const hasNotesInStd = useDocument((state) => state.lesson?.notes.some(({ at }) => stdPathOf(at.file) !== null));
  if (!tab) return null;
  const isOurs = isOverlay(tab.file);
  return (
    <div className={isOurs ? 'file-bar std overlay' : 'file-bar std'}>
      <p>
        {tab.text === null ? (
          <>
            Its text could not be fetched.{' '}
            <button className="link" onClick={() => void showFile(tab.file)}>
              Try again
            </button>
          </>
        ) : isOurs ? (
          'Ours, not Zig’s: it stands in for a part of std.'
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
      {!hasNotesInStd && (
        <button className="close" aria-label="Close std" title="Close std, and leave its steps out" onClick={close}>
          ×
        </button>
      )}
    </div>
  );
}
