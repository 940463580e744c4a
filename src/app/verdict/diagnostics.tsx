import type { ReactNode } from 'react';
import type { Diagnostic, FileLine, Position } from '../../engine/index.ts';
import { moveCaret } from '../editor/state.ts';
import { placeName, realPlace } from '../stepping/state.ts';
import { later } from '../ui/later.tsx';

/** A diagnostic, one of its notes or a stop. */
type Located = Partial<Position> & { at?: FileLine & Partial<Position> };

export function LineLink({ to: { line, column, at } }: { to: Located }): ReactNode {
  const knownLine = line ?? at?.line;
  if (knownLine === undefined) return null;
  const place = realPlace({ line: knownLine, at });
  return (
    <button className="link" onClick={() => moveCaret(place.line, (place.file ? at?.column : column) ?? 1, place.file)}>
      {placeName(place)}
    </button>
  );
}

const DidYouMean = later(async () => (await import('../editor/help/did-you-mean.tsx')).DidYouMean);

export function Diagnostics({ diagnostics, canMend }: { diagnostics: Diagnostic[]; canMend?: boolean }): ReactNode {
  return (
    <ul className="diagnostics">
      {diagnostics.map((diagnostic, index) => (
        <li key={index}>
          <LineLink to={diagnostic} /> <code>{diagnostic.message}</code>
          {canMend && <DidYouMean error={diagnostic} />}
          {diagnostic.notes
            ?.filter((note) => !note.repeatsAt)
            .map((note, noteIndex) => (
              <div key={noteIndex} className="diagnostic-note">
                note: <LineLink to={note} /> <code>{note.message}</code>
              </div>
            ))}
        </li>
      ))}
    </ul>
  );
}
