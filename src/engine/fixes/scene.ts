/** What a shape of edit gets to look at: the program, and one thing that went wrong in its run. */
import type { Logged } from '../machine/incident-log.ts';
import type { Block } from '../memory/block.ts';
import type { Instant, Site } from '../memory/history.ts';
import type { Incident } from '../memory/incident.ts';
import type { Prose } from '../prose.ts';
import type { Release } from '../report.ts';
import type { Node } from '../syntax/index.ts';
import { holdingOf, type Holding } from '../trace/holdings.ts';
import type { Past } from '../trace/past.ts';
import { Bindings, type Binding } from './bindings.ts';
import type { Draft } from './draft.ts';
import { Editor, type Edit } from './edits.ts';
import { Tree } from './tree.ts';
import { Typing } from './typing.ts';

export interface Candidate {
  /** What it does, as an instruction. */
  readonly summary: Prose;
  readonly edits: readonly Edit[];
}

/** Its likeliest candidates come first. Running them finds the ones that don't work, but not those that only hide a bug. */
export type Shape = (scene: Scene) => Iterable<Candidate>;

export interface Code {
  readonly tree: Tree;
  readonly bindings: Bindings;
  readonly typing: Typing;
  readonly editor: Editor;
  readonly release: Release;
}

export interface Scene extends Code {
  readonly past: Past;
  readonly logged: Logged;
  readonly incident: Incident;
  readonly at: Instant;
  /** The memory that the incident is about. */
  readonly block: Block | null;
}

const MAX_HOLDINGS = 64;

export function readCode(draft: Draft, release: Release, past: Past): Code {
  const tree = new Tree(draft);
  const bindings = new Bindings(tree);
  return { tree, bindings, typing: new Typing(tree, bindings, past), editor: new Editor(tree), release };
}

export function sceneOf(code: Code, past: Past, logged: Logged): Scene {
  const { incident, at } = logged;
  return { ...code, past, logged, incident, at, block: 'block' in incident ? incident.block : null };
}

/** Where each running function was, innermost first. */
export function sitesAt({ site, activation }: Pick<Instant, 'site' | 'activation'>): Site[] {
  const sites = [site];
  for (let at = activation; at?.callSite && sites.length < MAX_HOLDINGS; at = at.caller) sites.push(at.callSite);
  return sites;
}

export function statementsAt({ tree }: Code, at: Instant): Node[] {
  return [...new Set(sitesAt(at).flatMap((site) => tree.statementAt(site) ?? []))];
}

/** Everything that ever pointed into a block, the earliest first. */
export function holdingsOf(past: Past, block: Block): Holding[] {
  const entries = past.journal.pointingAt(
    [block],
    block.allocation?.born.mark ?? 1,
    past.journal.commit(),
    MAX_HOLDINGS,
  );
  return (entries.get(block) ?? []).reverse().flatMap((entry) => holdingOf(past, entry) ?? []);
}

export const bindingOf = ({ bindings }: Code, block: Block | null | undefined): Binding | undefined =>
  block?.slot ? bindings.ofSlot(block.slot) : undefined;

/** The local that was used after its end, or whose pointer to itself was copied. */
export function deadLocalOf({ incident: { kind }, block }: Scene): Block | null {
  if (kind !== 'use-after-return' && kind !== 'use-after-scope' && kind !== 'copied-self-pointer') return null;
  let local = block;
  while (local?.allocation) local = local.allocation.parent;
  return local?.slot ? local : null;
}

/** When the thing that was used had been freed, closed or deinitialised. */
export function endingOf({ incident, block, past }: Scene): Instant | null {
  if (incident.kind === 'use-after-close') return incident.file.closed;
  const origin = incident.kind === 'use-of-undefined' ? incident.value.origin : null;
  if (origin?.reason === 'invalidated') {
    const { step, site } = origin;
    return { step, site, mark: past.timeline.markAt(step), activation: past.timeline.positionAt(step).activation };
  }
  return incident.kind === 'use-after-free' ? (block?.allocation?.death?.at ?? null) : null;
}
