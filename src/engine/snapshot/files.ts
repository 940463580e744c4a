/** The files that are worth drawing at a step. */
import { NEVER, type Instant } from '../memory/history.ts';
import type { OpenFile } from '../memory/open-file.ts';
import { countUpTo } from '../memory/search.ts';
import type { Past } from '../trace/past.ts';
import type { Picture } from './picture.ts';
import type { FileView } from './views.ts';
import { placeElsewhere, rootLineOf } from '../trace/places.ts';

const MAX_FILES = 12;

const stepOf = (instant: Instant | null): number => instant?.step ?? NEVER;

function fileView(past: Past, file: OpenFile, step: number, isCulprit: boolean): FileView {
  const { number, kind, name, opened, closed, leaked, sizes } = file;
  const state =
    stepOf(closed) < step ? 'closed' : leaked && (leaked.step < step || isCulprit) ? 'never-closed' : 'open';
  const size = sizes[countUpTo(sizes, step - 1, (each) => each.step) - 1]?.size;
  const [openedAt, closedAt] = [opened, closed].map((at) => placeElsewhere(past.machine.program, at?.site));
  return {
    handle: number,
    kind,
    name,
    state,
    ...(size !== undefined && { size }),
    ...(opened && { opened: rootLineOf(past, opened) }),
    ...(openedAt && { openedAt }),
    ...(state === 'closed' && closed && { closed: rootLineOf(past, closed), ...(closedAt && { closedAt }) }),
    ...(isCulprit && { isCulprit }),
  };
}

/**
 * Those that a finding is about, that a drawn value has the handle of, that are open, or that have just been
 * closed. A standard stream counts only once it is closed.
 */
export function filesIn(
  past: Past,
  picture: Picture,
  culprits: readonly OpenFile[],
): { files: FileView[]; omitted: number } {
  const { step, handles } = picture;
  const isShown = ({ number, opened, closed }: OpenFile): boolean => {
    if (!opened) return stepOf(closed) < step;
    return opened.step < step && (handles.has(number) || stepOf(closed) >= Math.max(step - 1, opened.step + 1));
  };
  const urgency = (file: OpenFile): number => 2 * Number(culprits.includes(file)) + Number(handles.has(file.number));
  const shown = past.machine.bridge.host.files.filter((file) => culprits.includes(file) || isShown(file));
  const files = shown
    .toSorted((a, b) => urgency(b) - urgency(a))
    .slice(0, MAX_FILES)
    .sort((a, b) => a.number - b.number)
    .map((file) => fileView(past, file, step, culprits.includes(file)));
  return { files, omitted: shown.length - files.length };
}
