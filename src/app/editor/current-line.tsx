import type { ReactNode } from 'react';
import { baseName } from '../document/files.ts';
import { freshSnapshot, useStepping } from '../stepping/state.ts';
import { useDerived } from '../ui/slice.ts';
import './current-line.css';
import { textInTab } from './state.ts';

/** For where the code is further down the page than the diagram. */
export function CurrentLine(): ReactNode {
  const snapshot = useStepping(freshSnapshot);
  const code = useDerived(() => textInTab(freshSnapshot()?.file));
  if (!snapshot) return null;
  const { file, line } = snapshot;
  const text = code?.split('\n').at(line - 1);
  return (
    <code className="line-strip">
      <span className="muted">
        {file && `${baseName(file)}:`}
        {line}
      </span>{' '}
      {text?.trim()}
    </code>
  );
}
