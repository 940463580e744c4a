/** The places of a report's diagnostics. */
import type { Instant } from '../memory/history.ts';
import type { Diagnostic, DiagnosticNote, Position } from '../report.ts';
import type { Past } from '../trace/past.ts';
import { rootLineOf } from '../trace/places.ts';

/** For what a run met at an instant. Of the root's call that led to another file, only the line is given. */
export function positionOf(past: Past, at: Instant): Pick<Diagnostic, 'line' | 'column' | 'at'> {
  const { file, line } = at.site;
  const column = at.site.column || 1;
  if (line === 0 || file === past.machine.program.rootFile) return { line, column };
  return { line: rootLineOf(past, at), column: 1, at: { file, line, column } };
}

/** Until the report is made, only what is in another file has an `at`. */
export function withPlaces(diagnostics: readonly Diagnostic[], rootFile: string): Diagnostic[] {
  function placed<Item extends DiagnosticNote & { end?: Position }>(item: Item): Item {
    const { line, column = 1, end, at } = item;
    return at || !line ? item : { ...item, at: { file: rootFile, line, column, ...(end && { end }) } };
  }
  return diagnostics.map((each) => placed(each.notes ? { ...each, notes: each.notes.map(placed) } : each));
}
