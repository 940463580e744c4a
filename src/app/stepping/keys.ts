import { getRun } from '../run/state.ts';
import type { Key } from '../ui/keys.ts';
import { goTo, move, stepBy, stepIntoStd, togglePlay } from './moving.ts';

export const STEPPING_KEYS: Key[] = [
  { keys: ['ArrowRight', 'F8'], does: 'Step', run: () => stepBy(1) },
  { keys: ['ArrowLeft', 'F7'], does: 'Back', run: () => stepBy(-1) },
  { keys: ['o', 'F10'], does: 'Step over calls', run: () => void move({ to: 'over' }) },
  { keys: ['u'], does: 'Step out of this call', run: () => void move({ to: 'out' }) },
  { keys: ['i'], does: 'Step into this line’s call into std', run: stepIntoStd },
  { keys: ['Home'], does: 'First step', run: () => goTo(1) },
  { keys: ['End'], does: 'Last step', run: () => goTo(getRun().steps) },
  { keys: ['p'], does: 'Play or pause', run: togglePlay },
];
