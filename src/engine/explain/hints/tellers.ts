/** The words for each kind of hint. Most runs have none, so they are loaded on demand. */
import type { Noticed } from '../../machine/hints/surprises.ts';
import type { Past } from '../../trace/past.ts';
import { tellModifiedCopy } from './modified-copy.ts';
import { tellResultOverlap } from './result-overlap.ts';
import { tellStaleElement } from './stale-element.ts';
import type { ToldHint } from './told.ts';

export { tellSharedStatic } from './shared-static.ts';

export function tellSurprise(past: Past, { surprise, at }: Noticed): ToldHint {
  switch (surprise.kind) {
    case 'modified-copy':
      return tellModifiedCopy(past, surprise, at);
    case 'result-overlap':
      return tellResultOverlap(past, surprise, at);
    case 'stale-element':
      return tellStaleElement(past, surprise, at);
  }
}
