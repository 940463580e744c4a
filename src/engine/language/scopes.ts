/** The names that are in scope at a place, and the scope that sema needs to analyse an expression there. */
import type { Operand } from '../ir/instructions.ts';
import type { Namespace } from '../sema/declarations/namespace.ts';
import { NOTHING, placeholder } from '../sema/operand.ts';
import type { Scope } from '../sema/scope.ts';
import { memoryPlace, valuePlace, type Place } from '../sema/values/place.ts';
import { pointerTo } from '../types/construct.ts';
import { declarationsOf } from './members.ts';
import type { Named } from './named.ts';

export interface Names {
  readonly outer: Names | null;
  /** What it adds to `outer`. */
  own(): readonly Named[];
  scope(): Scope;
}

function unknown(): never {
  throw new Error('the type of a name is not known');
}

/** It fails only when used, so that a mistake in one line leaves the other lines their types. */
const UNKNOWN: Place = {
  get type() {
    return unknown();
  },
  inMemory: false,
  load: unknown,
  address: unknown,
};

/** Its value is worked out when sema first looks at it. */
export function withLocal(outer: Names, local: Named): Names {
  if (local.name === '_' || local.name === '') return outer;
  const operand = (): Operand | null => {
    const value = local.value();
    return value && local.role === 'var' ? placeholder(pointerTo(value.type)) : value;
  };
  let scope: Scope | undefined;
  return {
    outer,
    own: () => [local],
    scope: () =>
      (scope ??= {
        kind: 'local',
        parent: outer.scope(),
        name: local.name,
        declaration: null,
        get operand() {
          return operand() ?? NOTHING;
        },
        get place() {
          const known = operand();
          return known ? (local.role === 'var' ? memoryPlace : valuePlace)(known) : UNKNOWN;
        },
      }),
  };
}

export function withDeclarations(outer: Names | null, namespaceOf: () => Namespace | null): Names {
  let own: Named[] | undefined;
  return {
    outer,
    own() {
      const namespace = namespaceOf();
      return (own ??= namespace ? declarationsOf(namespace) : []);
    },
    scope: () => namespaceOf()?.scope ?? outer?.scope() ?? unknown(),
  };
}

/** Innermost first. */
export function allNames(names: Names): Named[] {
  const all: Named[] = [];
  for (let each: Names | null = names; each; each = each.outer) all.push(...each.own());
  return all;
}

export const lookUp = (names: Names, name: string): Named | undefined =>
  allNames(names).find((named) => named.name === name);
