/** Dependency loops among declarations and types. */
import { typeName } from '../../types/names.ts';
import type { Type } from '../../types/type.ts';
import type { Context } from '../context.ts';
import type { At, Note } from '../errors.ts';
import { namespaceOf } from './namespace.ts';

/** Something being resolved, and the analysis that is resolving it. */
export interface Dependency {
  readonly subject: object;
  readonly describe: () => string;
  readonly cx: Context;
  readonly declaredAt: At;
}

function failOnLoop(
  links: { from: string; to: string; cx: Context }[],
  verb: string,
  suffix: string,
  start: At,
): never {
  const [{ from, cx }] = links;
  if (cx.allows('plainLoopError'))
    cx.failAt(
      start,
      verb === 'uses' ? 'dependency loop detected' : `${from.replace('type', 'struct')} depends on itself`,
    );
  if (links.length === 1) cx.fail(`${from} depends on itself ${suffix}`);
  const notes: Note[] = links.map((link) => ({
    message: `${link.from} ${verb} ${link.to} ${suffix}`,
    passage: link.cx.passage,
  }));
  return failOnLongLoop(cx, cx.at, notes);
}

/** The compiler gives this error no place, so it gets that of the first link. */
export function failOnLongLoop(cx: Context, at: At, links: readonly Note[]): never {
  const advice = 'eliminate any one of these dependencies to break the loop';
  return cx.failAt(at, `dependency loop with length ${links.length}`, ...links, advice);
}

/** Runs `work` in `request.cx`, unless its subject is already being resolved. */
export function resolve<Result>(request: Omit<Dependency, 'declaredAt'>, work: () => Result): Result {
  const { subject, describe, cx } = request;
  const dependency: Dependency = { subject, describe, cx, declaredAt: cx.at };
  const { session } = cx;
  const start = session.resolving.findIndex((each) => each.subject === subject);
  if (start >= 0) {
    const loop = session.resolving.slice(start);
    const links = loop.map((link, index) => ({
      from: link.describe(),
      to: loop[(index + 1) % loop.length].describe(),
      cx: link.cx,
    }));
    failOnLoop(links, 'uses', 'here', loop[0].declaredAt);
  }
  session.resolving.push(dependency);
  try {
    return session.within(cx, work);
  } finally {
    session.resolving.pop();
  }
}

function heldType(type: Type): Type {
  if (type.kind === 'array' || type.kind === 'optional') return heldType(type.child);
  return type.kind === 'error_union' ? heldType(type.payload) : type;
}

/** The fields by which `from` comes to contain `goal`. */
function containment(from: Type, goal: Type, seen: Set<Type>): { holder: Type; index: number; held: Type }[] | null {
  if ((from.kind !== 'struct' && from.kind !== 'union') || seen.has(from)) return null;
  seen.add(from);
  for (const [index, field] of from.shape().fields.entries()) {
    const held = heldType(field.type);
    const rest = held === goal ? [] : containment(held, goal, seen);
    if (rest) return [{ holder: from, index, held }, ...rest];
  }
  return null;
}

export function failOnLayoutLoop(cx: Context, type: Type): never {
  const links = (containment(type, type, new Set()) ?? []).flatMap(({ holder, index, held }) => {
    const namespace = namespaceOf(holder);
    const field = namespace?.node.kind === 'containerDecl' ? namespace.node.fields[index] : null;
    if (!namespace || !field) return [];
    const passage = namespace.comptimeContext(namespace.file, field.type ?? field);
    return [{ from: `type '${typeName(holder)}'`, to: `type '${typeName(held)}'`, cx: passage }];
  });
  if (links.length === 0) cx.fail(`type '${typeName(type)}' depends on itself here`);
  failOnLoop(links, 'depends on', 'for field declared here', namespaceOf(type)?.node ?? cx.at);
}
