/** Turns to the tab of the step on show. */
import { zigFiles } from '../document/files.ts';
import { followName } from '../document/following.ts';
import { getDocument, type Program } from '../document/state.ts';
import { getRun } from '../run/state.ts';
import { freshSnapshot, getStepping, realPlace } from '../stepping/state.ts';
import { watch } from '../ui/slice.ts';
import { getEditor, setEditor, showFile } from './state.ts';

/** The run that follows an edit must not take the text away from under the caret. */
let isWriting = false;

/** A new file is turned to, and a renamed one stays on show. */
function followFiles(old: Program, fresh: Program): void {
  const known = new Set(zigFiles(old).map(({ id }) => id));
  const added = zigFiles(fresh).find(({ id }) => !known.has(id));
  setEditor({ file: added?.name ?? followName(getEditor().file, old, fresh) });
  if (old.intoStd && !fresh.intoStd) setEditor({ stdTab: null });
}

/** Each page calls this once, before it opens anything. */
export function followStepWithTabs(): void {
  watch(
    () => {
      const [{ program, openings }, { report }, { choices }] = [getDocument(), getRun(), getStepping()];
      return { program, openings, report, choices, snapshot: freshSnapshot() };
    },
    ({ program, openings, report, choices, snapshot }, before) => {
      if (openings !== before.openings) setEditor({ file: undefined, stdTab: null });
      else if (program !== before.program) followFiles(before.program, program);
      if (program !== before.program) isWriting = getDocument().isTyped;
      if (choices !== before.choices) isWriting = false;
      if (isWriting) return;
      const error = report !== before.report && !report?.steps && report?.diagnostics.find(({ blocking }) => blocking);
      if (error) void showFile(realPlace(error).file);
      else if (snapshot && (snapshot !== before.snapshot || choices !== before.choices)) void showFile(snapshot.file);
    },
  );
}
