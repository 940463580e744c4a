import type { Mention, SnippetNames } from '../../engine/index.ts';
import type { FileName } from '../document/files.ts';
import { ask } from '../run/engine.ts';
import { canStep } from '../run/phases.ts';
import { getRun } from '../run/state.ts';
import { shownFile, shownText } from './state.ts';

let kept: { runNumber: number; file: FileName; text: string; names: Promise<SnippetNames | undefined> } | undefined;

/** The names in the text on show. The worker reads them when they are first wanted, once for each run and tab. */
export async function fetchMentions(): Promise<Mention[]> {
  const [run, file, text] = [getRun(), shownFile(), shownText()];
  if (!canStep(run)) return [];
  const { runNumber } = run;
  if (kept?.runNumber !== runNumber || kept.file !== file || kept.text !== text)
    kept = { runNumber, file, text, names: ask((session) => session.names(text, file)) };
  return (await kept.names)?.mentions ?? [];
}
