import { useEffect, useState } from 'react';
import type { Remark } from '../../engine/index.ts';
import { useDocument } from '../document/state.ts';
import { ask } from '../run/engine.ts';
import { useRun } from '../run/state.ts';
import type { OfferedFix } from '../run/worker/fixing.ts';
import { activeFinding, useStepping } from '../stepping/state.ts';
import { useDerived } from '../ui/slice.ts';
import { isAnswerWithheld } from './answer-withheld.ts';

/** The checked edit for the finding on show, once it has been found. The worker remembers its answers. */
export function useFix(): OfferedFix | null {
  const [answer, setAnswer] = useState<{ finding: Remark; fix: OfferedFix }>();
  const finding = useDerived(activeFinding);
  const index = useStepping((state) => state.finding);
  const isFinished = useRun((state) => state.phase.is === 'finished');
  // Any of a lesson's questions may be about the fix.
  const isAsked = useDocument(({ lesson, isGuided }) => isGuided && !!lesson?.notes.some((note) => note.question));
  const isWithheld = useDerived(isAnswerWithheld);
  const wanted = isFinished && !isAsked && !isWithheld ? finding : undefined;
  useEffect(() => {
    let isCurrent = true;
    if (wanted)
      void ask((session) => session.fix(index)).then((fix) => isCurrent && fix && setAnswer({ finding: wanted, fix }));
    return () => {
      isCurrent = false;
    };
  }, [wanted, index]);
  return answer && answer.finding === wanted ? answer.fix : null;
}
