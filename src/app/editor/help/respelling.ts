/** The names that may have been meant at a compile error. The report keeps the compiler's words alone. */
import type { Diagnostic } from '../../../engine/index.ts';
import type { Replacement } from '../../../engine/language/index.ts';
import { getRun } from '../../run/state.ts';
import { realPlace } from '../../stepping/state.ts';
import { askService } from './service.ts';

const asked = new WeakMap<Diagnostic, Promise<Replacement[]>>();

/** Whether it is of the present text. */
export function isCurrent(error: Diagnostic): boolean {
  const { phase, report } = getRun();
  return phase.is === 'finished' && report?.diagnostics.includes(error) === true;
}

export function respellings(error: Diagnostic): Promise<Replacement[]> {
  if (!error.blocking || getRun().report?.outcome !== 'compile-error' || !isCurrent(error)) return Promise.resolve([]);
  let answer = asked.get(error);
  if (!answer) {
    const place = realPlace(error);
    const caret = { ...place, column: (place.file === undefined ? undefined : error.at?.column) ?? error.column };
    answer = askService((service, project) => service.respell(project, caret)).then((found) => found ?? []);
    asked.set(error, answer);
  }
  return answer;
}
