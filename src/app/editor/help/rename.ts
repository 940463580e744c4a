import type { Renaming } from '../../../engine/language/index.ts';
import { getDocument } from '../../document/state.ts';
import { offerUndoOfEdit } from '../../document/undo-edit.ts';
import { placeName } from '../../stepping/state.ts';
import { notify } from '../../ui/notices.tsx';
import { modelOf } from '../models.ts';
import { type IRange, languages, Range } from '../monaco.ts';
import { ZIG } from '../zig-language.ts';
import { caretAt, rangeOfStretch } from './places.ts';
import { askService, UNREACHABLE } from './service.ts';

const MOST_PLACES = 4;

/** One ordinary edit of each file. Ctrl+Z undoes that of the file on show, so several files get an Undo of their own. */
function apply({ edits, doubts }: Renaming): void {
  const { program } = getDocument();
  const edited = new Set(edits.map(({ file }) => file));
  for (const file of edited) {
    const model = modelOf(file);
    const operations = edits
      .filter((each) => each.file === file)
      .map((each) => ({ range: rangeOfStretch(each), text: each.text }));
    model?.pushStackElement();
    model?.pushEditOperations(null, operations, () => null);
    model?.pushStackElement();
  }
  const places = [...new Set(doubts.map(placeName))];
  const listed = places.slice(0, MOST_PLACES).join(', ') + (places.length > MOST_PLACES ? ' and more' : '');
  const doubt = places.length > 0 ? ` The old name stays at ${listed}, where it isn’t clear what it means.` : '';
  if (edited.size > 1 || doubt)
    offerUndoOfEdit(`Renamed${edited.size > 1 ? ` in ${edited.size} files` : ''}.${doubt}`, program);
}

export function registerRename(): void {
  languages.registerRenameProvider(ZIG, {
    async resolveRenameLocation(model, position) {
      const found = await askService((service, project) => service.renameable(project, caretAt(model, position)));
      if (found && 'text' in found) return { range: rangeOfStretch(found), text: found.text };
      const range: IRange = Range.fromPositions(position);
      return { range, text: '', rejectReason: found?.refusal ?? UNREACHABLE };
    },
    // Monaco would show a refusal nowhere, and can't edit a file that has no model yet.
    async provideRenameEdits(model, position, newName) {
      const { program } = getDocument();
      const found = await askService((service, project) =>
        service.rename(project, caretAt(model, position), newName.trim()),
      );
      if (!found) notify(UNREACHABLE);
      else if ('refusal' in found) notify(`Not renamed: ${found.refusal}`);
      else if (getDocument().program === program) apply(found);
      return undefined;
    },
  });
}
