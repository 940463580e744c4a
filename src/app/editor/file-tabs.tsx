import type { ReactNode } from 'react';
import { zigFiles } from '../document/files.ts';
import { later } from '../ui/later.tsx';
import { useDerived } from '../ui/slice.ts';
import { getEditor } from './state.ts';

const Strip = later(async () => (await import('./tab-strip.tsx')).TabStrip);

/** A program of one file has none, and fetches none of their code. */
export function FileTabs({ canEdit = false }: { canEdit?: boolean }): ReactNode {
  return useDerived(() => zigFiles().length > 0 || getEditor().stdTab !== null) && <Strip canEdit={canEdit} />;
}
