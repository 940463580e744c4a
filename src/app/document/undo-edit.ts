import { offerUndo, withdrawOffer } from '../ui/notices.tsx';
import { watch } from '../ui/slice.ts';
import { type Edit, edit } from './editing.ts';
import { getDocument } from './state.ts';

/** Offers to go `back`, until the user types: from then on, going back would lose that. */
export function offerUndoOfEdit(text: string, back: Edit): void {
  const undo = (): void => edit(back);
  offerUndo(text, undo);
  const stop = watch(
    () => ({ source: getDocument().program.source, files: getDocument().program.files }),
    () => {
      stop();
      withdrawOffer(undo);
    },
  );
}
