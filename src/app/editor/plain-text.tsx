import type { ComponentProps, ReactNode } from 'react';
import { stdPathOf } from '../../engine/index.ts';
import { editFile } from '../document/editing.ts';
import { afterPaste } from '../document/pasting.ts';
import { useDerived } from '../ui/slice.ts';
import { shownFile, shownText } from './state.ts';

/** The file on show, in a text area. */
export function PlainText(props: ComponentProps<'textarea'>): ReactNode {
  const file = useDerived(shownFile);
  return (
    <textarea
      // The browser's undo must not bring one file's text into another.
      key={file}
      {...props}
      aria-label="Zig source"
      spellCheck={false}
      readOnly={stdPathOf(file) !== null}
      value={useDerived(shownText)}
      // The text changes after the event.
      onPaste={() => setTimeout(() => afterPaste(file))}
      onChange={({ target }) => editFile(file, target.value)}
    />
  );
}
