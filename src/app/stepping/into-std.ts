/** Stepping into std: the program runs again, with the steps that std takes for one of the user's. */
import { isSamePlace, stdPathOf, type Visit } from '../../engine/index.ts';
import { LIMITS } from '../../share/snippet.ts';
import { changeSettings } from '../document/editing.ts';
import { getDocument } from '../document/state.ts';
import { ask } from '../run/engine.ts';
import { notify } from '../ui/notices.tsx';
import { stepBy } from './moving.ts';
import { freshSnapshot, getStepping, isBehind } from './state.ts';

const isInStd = ({ file }: { file?: string }): boolean => stdPathOf(file) !== null;

const visitOf = (step: number): Promise<Visit | undefined> => ask((session) => session.visitAt(step));

export async function enterStd(): Promise<void> {
  const snapshot = freshSnapshot();
  if (!snapshot || isBehind()) return;
  if (isInStd(snapshot)) return stepBy(1);
  const at = snapshot.callsStd && (await visitOf(snapshot.step));
  if (!at) return;
  const { program, lesson } = getDocument();
  const { intoStd = [] } = program;
  if (intoStd.some((each) => isSamePlace(each, at) && each.visit === at.visit)) return stepBy(1);
  // Such a note counts the visits of its line, and an earlier call would add to them.
  if (lesson?.notes.some((note, index) => isInStd(note.at) && getStepping().noteSteps[index]! > snapshot.step))
    return notify('The walkthrough has a note inside a later call into std, so this one stays closed.');
  changeSettings({ intoStd: [...intoStd, at].slice(-LIMITS.notes) }, { at, isInside: true });
}

/** From inside std, it goes to the user's step that made the call. */
export async function leaveOutStd(): Promise<void> {
  const snapshot = freshSnapshot();
  if (!getDocument().program.intoStd) return;
  const step =
    snapshot && isInStd(snapshot)
      ? await ask((session) => session.findStep(snapshot.step, { to: 'own-code', direction: -1 }))
      : snapshot?.step;
  changeSettings({ intoStd: undefined }, { at: step ? await visitOf(step) : undefined });
}
