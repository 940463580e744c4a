import type { Mention, SnippetNames } from '../../engine/index.ts';
import type { FileName } from '../document/files.ts';
import { ask } from '../run/engine.ts';
import { canStep } from '../run/phases.ts';
import { getRun } from '../run/state.ts';
import { shownFile, shownText } from './state.ts';

let kept = { runNumber: 0, byFile: new Map<FileName, Promise<SnippetNames | undefined>>() };

/** The names in the text on show. The worker reads them when they are first wanted, once for each run and file. */
export async function fetchMentions(): Promise<Mention[]> {
  const [run, file, text] = [getRun(), shownFile(), shownText()];
  if (!canStep(run) || text === '') return [];
  const { runNumber } = run;
  if (kept.runNumber !== runNumber) kept = { runNumber, byFile: new Map() };
  const names = kept.byFile.get(file) ?? ask((session) => session.names(text, file));
  kept.byFile.set(file, names);
  return (await names)?.mentions ?? [];
}
