/** Container-level variables that two calls' results both lead to, and that are written through both. */
import type { ComptimeRecord, NamedResult } from '../ir/comptime.ts';
import type { Block } from '../memory/block.ts';
import type { Instant, Site } from '../memory/history.ts';
import type { Write } from '../memory/journal.ts';
import { WORD } from '../memory/space.ts';
import { ifRecorded } from '../memory/unrecorded.ts';
import type { AnyNode } from '../syntax/index.ts';
import { TYPE } from '../types/construct.ts';
import type { Type } from '../types/type.ts';
import { slotsIn, type Past } from './past.ts';
import { operandsOf } from './reading.ts';
import { isSamePlace } from '../places.ts';

export interface RoutedWrite extends Write {
  readonly through: NamedResult;
  readonly at: Instant;
}

export interface SharedStatic {
  readonly block: Block;
  readonly first: RoutedWrite;
  readonly second: RoutedWrite;
}

/** Of each word, so many of the first writes are looked at, and of the last. */
const SAMPLED_WRITES = 32;
const SAMPLED_WORDS = 32;
const SEARCHED_CALLERS = 16;

export const namesType = ({ call }: NamedResult): boolean => call.result?.type === TYPE;

function withParents(record: ComptimeRecord, type: Type): Type[] {
  return [type, ...[...(record.declared.get(type)?.parents ?? [])].flatMap((parent) => withParents(record, parent))];
}

/** The name that a path, a call or a typed initialiser starts with. */
function leadingName(node: AnyNode | null): string | null {
  switch (node?.kind) {
    case 'identifier':
      return node.name;
    case 'fieldAccess':
    case 'index':
    case 'slice':
      return leadingName(node.object);
    case 'call':
      return leadingName(node.callee);
    case 'structInit':
      return leadingName(node.type);
    case 'addressOf':
    case 'deref':
    case 'unwrap':
    case 'grouped':
    case 'try':
      return leadingName(node.operand);
    default:
      return null;
  }
}

/** The names that a node may write through: what it assigns to, calls or takes the address of. */
function writersIn(node: AnyNode): (string | null)[] {
  if (node.kind === 'assign' && leadingName(node.target) !== '_') return [leadingName(node.target)];
  const own = node.kind === 'call' || node.kind === 'addressOf' ? [leadingName(node)] : [];
  return [...own, ...operandsOf(node).flatMap(writersIn)];
}

/** A local goes by the name that it was made from, as `a` does in `var a = Hits.init()`. */
function routeOf(name: string | null, { scope }: Site, routes: readonly NamedResult[]): NamedResult | undefined {
  for (const { name: own, source } of slotsIn(scope).reverse()) {
    if (own !== name) continue;
    const route = routes.find((each) => each.name === name && isSamePlace(each, source));
    if (route || source.statement?.kind !== 'varDecl') return route;
    name = leadingName(source.statement.type) ?? leadingName(source.statement.init);
  }
  return routes.find((each) => each.name === name);
}

function routedWrite(past: Past, entry: number, routes: readonly NamedResult[]): RoutedWrite | null {
  const at = past.instantOf(entry);
  if (at.step < 1) return null;
  let { activation, site } = at;
  let node: AnyNode | null = site.statement;
  for (let depth = 0; depth < SEARCHED_CALLERS; depth++) {
    const found = new Set((node ? writersIn(node) : []).flatMap((name) => routeOf(name, site, routes) ?? []));
    if (found.size > 1) return null;
    for (const through of found) return { ...past.journal.write(entry), through, at: { ...at, site } };
    if (!activation?.callSite) return null;
    [activation, site, node] = [activation.caller, activation.callSite, activation.callSite.expression];
  }
  return null;
}

function sampledEntries({ journal }: Past, { space, index, size }: Block): number[] {
  const entries = new Set<number>();
  const end = Math.min(index + size, index + SAMPLED_WORDS * WORD);
  for (let word = index >> 3; word * WORD < end; word++) {
    const sample = (entry: number, next: (entry: number) => number): void => {
      for (let count = 0; count < SAMPLED_WRITES && (entry = ifRecorded(() => next(entry), 0)) !== 0; count++)
        entries.add(entry);
    };
    sample(0, (entry) => journal.entryFrom(space, word, entry + 1));
    sample(journal.commit(), (entry) => journal.entryAt(space, word, entry));
  }
  return [...entries].sort((a, b) => a - b);
}

function sharingOf(past: Past, block: Block): SharedStatic | null {
  const { comptime } = past.machine.program;
  const container = block.isReadOnly ? null : block.cell?.container;
  const owners = container ? withParents(comptime, container) : [];
  const routes = comptime.results.filter(({ call }) =>
    owners.some((owner) => call.declares.has(owner) || call.result?.value === owner),
  );
  if (routes.length < 2) return null;
  const writes: RoutedWrite[] = [];
  for (const entry of sampledEntries(past, block)) {
    const second = ifRecorded(
      () => past.journal.write(entry).holder === block.id && routedWrite(past, entry, routes),
      null,
    );
    if (!second) continue;
    // A function may hand out a different part of its variable on each call.
    const meets = ({ through, start, end }: RoutedWrite): boolean =>
      namesType(through) || (start < second.end && second.start < end);
    const first = writes.find((write) => write.through.name !== second.through.name && meets(write));
    if (first) return { block, first, second };
    writes.push(second);
  }
  return null;
}

export const sharedStatics = (past: Past): SharedStatic[] =>
  past.machine.memory.statics.variables.flatMap((block) => sharingOf(past, block) ?? []);
