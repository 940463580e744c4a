/** Keeps each incident once, with a count of its repeats. */
import type { Datum } from '../memory/datum.ts';
import type { Instant } from '../memory/history.ts';
import type { Incident } from '../memory/incident.ts';
import type { FileLine } from '../report.ts';

export interface Logged {
  readonly incident: Incident;
  readonly at: Instant;
  /** The arguments of the call that the user's code was in. */
  readonly passed: readonly Datum[];
  count: number;
  lastStep: number;
}

const lineKey = (site: FileLine | undefined): string => `${site?.file}:${site?.line}`;

/** Repeats are the same kind, on the same line, of memory from the same line. */
function keyOf(incident: Incident, at: Instant): string {
  if (incident.kind === 'unclosed-file') return `${incident.kind} ${lineKey(incident.file.opened?.site)}`;
  if ('file' in incident) return `${incident.kind} ${lineKey(at.site)} ${lineKey(incident.file.opened?.site)}`;
  if (incident.kind === 'unflushed-writer' || incident.kind === 'unterminated-slice')
    return `${incident.kind} ${lineKey(incident.made.site)}`;
  if ('thread' in incident) return `${incident.kind} ${lineKey(at.site)} ${lineKey(incident.thread.started.site)}`;
  const block = 'block' in incident ? incident.block : null;
  const created = lineKey(block?.allocation?.born.site ?? block?.slot?.source);
  return `${incident.kind} ${incident.kind === 'leak' ? '' : lineKey(at.site)} ${created}`;
}

/** Each of these is about another thing, even within one step. */
const COUNTED_ONE_BY_ONE = new Set<Incident['kind']>([
  'leak',
  'unclosed-file',
  'unflushed-writer',
  'unjoined-thread',
  'unawaited-task',
]);

export class IncidentLog {
  readonly entries: Logged[] = [];
  private readonly byKey = new Map<string, Logged>();

  add(incident: Incident, at: Instant, passed: () => Datum[]): void {
    const key = keyOf(incident, at);
    const known = this.byKey.get(key);
    if (known) {
      // One statement may make many accesses, which are one event to its reader.
      if (COUNTED_ONE_BY_ONE.has(incident.kind) || known.lastStep !== at.step) known.count++;
      known.lastStep = at.step;
      return;
    }
    const logged = { incident, at, passed: passed(), count: 1, lastStep: at.step };
    this.byKey.set(key, logged);
    this.entries.push(logged);
  }
}
