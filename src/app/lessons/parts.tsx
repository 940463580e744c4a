/** The parts of the page that only a lesson needs, fetched when one is opened. */
import type { ReactNode } from 'react';
import { select } from '../diagram/state.ts';
import { changeSettings } from '../document/editing.ts';
import { toggleAuthoring } from '../document/lesson.ts';
import { getDocument } from '../document/state.ts';
import { showsLessonsSteps } from '../stepping/note-steps.ts';
import { getStepping } from '../stepping/state.ts';
import { showDialog } from '../ui/dialogs.tsx';
import { afterFirstDiagram, later } from '../ui/later.tsx';
import { useDerived } from '../ui/slice.ts';
import { isAnswerWithheld } from '../verdict/answer-withheld.ts';
import { guidingNotes, openQuestion, withholdsOutcome } from './reading.ts';
import './spoilers.css';
import { stopPresenting } from './state.ts';

const Panel = later(async () => (await import('./lesson-panel.tsx')).LessonPanel);
const Pages = later(async () => (await import('./handout.tsx')).Handout);
export const Author = later(async () => (await import('./author.tsx')).Author);
export const Presentation = later(async () => (await import('./presentation.tsx')).Presentation, stopPresenting);
const Gallery = later(async () => (await import('./gallery.tsx')).Gallery);

export const showGallery = (): void => showDialog(Gallery);

export function startAuthoring(): void {
  const { lesson, program } = getDocument();
  if (lesson && !lesson.comptime !== !program.isComptime) changeSettings({ isComptime: lesson.comptime });
  toggleAuthoring(true);
  select(null);
}

const useIsDrawn = afterFirstDiagram(() => Promise.resolve(true));

export function Walkthrough(): ReactNode {
  return useDerived(() => getDocument().lesson !== null && showsLessonsSteps()) && <Panel />;
}

export function Handout(): ReactNode {
  const isDrawn = useIsDrawn();
  return useDerived(() => getDocument().lesson !== null && getStepping().snapshot !== null) && isDrawn && <Pages />;
}

/** For a `data-hides` attribute, by which the styles hide what would spoil the lesson. */
export function useSpoilers(): string {
  return useDerived(() => {
    const untold = openQuestion() ? 'outcome answer' : withholdsOutcome() ? 'outcome' : '';
    return [untold, isAnswerWithheld() && 'advice', guidingNotes().length > 0 && 'orders'].filter(Boolean).join(' ');
  });
}
