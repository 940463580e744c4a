/** Why a container-level variable is one variable, or several. */
import type { Block } from '../memory/block.ts';
import { say, type Prose } from '../prose.ts';
import type { Past } from '../trace/past.ts';
import { friendlyName } from '../trace/type-names.ts';
import { isSamePlace } from '../places.ts';

export function explainGlobal(past: Past, { cell }: Block): Prose {
  if (cell?.isThreadLocal) return say`A <threadlocal var>: each thread has its own, which lasts as long as the thread.`;
  const twins = new Set(
    past.machine.program.variables.filter(
      ({ location }) =>
        location && cell?.location && isSamePlace(location, cell.location) && location.column === cell.location.column,
    ),
  );
  const origin = cell?.container?.origin;
  if (twins.size > 1) {
    const of = cell?.container && origin?.args ? say` of <${friendlyName(cell.container)}>` : '';
    return say`A container-level <var>${of}. This line makes ${twins.size} separate variables, because the types that hold them captured different values.`;
  }
  if (origin?.parent && (origin.isGeneric || origin.localTo))
    return say`A container-level <var>, though it is written inside a function. Calls whose type captures the same comptime values get the same type, and so share this one variable.`;
  return say`A container-level <var>: there is one, in writable static memory, for the whole program.`;
}
