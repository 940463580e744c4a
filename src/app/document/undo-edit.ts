import { offerUndo, withdrawOffer } from '../ui/notices.tsx';
import { watch } from '../ui/slice.ts';
import { edit } from './editing.ts';
import { getDocument, type Program } from './state.ts';

/** Offers to go back to the files of `before`, until the user types: from then on, going back would lose that. */
export function offerUndoOfEdit(text: string, { source, files, path, modules }: Program): void {
  const undo = (): void => edit({ source, files, path, modules });
  offerUndo(text, undo);
  const stop = watch(
    () => ({ source: getDocument().program.source, files: getDocument().program.files }),
    (now, edited) => {
      stop();
      withdrawOffer(undo);
      // Ctrl+Z brought back the root file's text alone.
      if (now.source === source && now.files === edited.files && now.files !== files) undo();
    },
  );
}
