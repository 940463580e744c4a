import { onDemand } from '../../on-demand.ts';

/** The checks that only casts, pointers to payloads and the like call for. Only their stories import them. */
export const premises = onDemand(() => import('./index.ts'));
