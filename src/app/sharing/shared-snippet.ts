/** The snippet that is passed on, with what the run adds to the document. */
import { spotAt } from '../../share/anchors.ts';
import type { Snippet } from '../../share/snippet.ts';
import { getDiagram } from '../diagram/state.ts';
import { currentSnippet } from '../document/snippets.ts';
import { ask } from '../run/engine.ts';
import { getRun } from '../run/state.ts';
import { freshSnapshot } from '../stepping/state.ts';

/** With the release that `auto` came to, so that a later wherebytes reads the code as this one did. */
export function pinnedSnippet(): Snippet {
  const [snippet, { phase, report }] = [currentSnippet(), getRun()];
  // A seed means nothing without threads, though a twin may have some.
  if (report && report.schedule === undefined && !snippet.lesson?.twin) delete snippet.schedule;
  const found = phase.is === 'finished' ? report?.zig : undefined;
  return !snippet.zig && found ? { ...snippet, zig: found, auto: true } : snippet;
}

/** With the step on show and the selection too. */
export async function snippetAtThisStep(): Promise<Snippet> {
  const [snippet, snapshot, { selected }] = [pinnedSnippet(), freshSnapshot(), getDiagram()];
  if (!snapshot) return snippet;
  const at = await ask((session) => session.anchorAt(snapshot.step));
  return { ...snippet, at, select: at && selected ? spotAt(snapshot, selected) : undefined };
}
