/** The allocators that an edit can use at a place. */
import { isAllocatorMethod } from '../stdlib/known/functions.ts';
import { isAllocator, isStdType, stdKind } from '../stdlib/known/kinds.ts';
import type { AnyNode, Node } from '../syntax/index.ts';
import type { Binding } from './bindings.ts';
import type { Edit } from './edits.ts';
import type { Code } from './scene.ts';
import { addParameter, allowTry } from './signatures.ts';
import { contains, methodCall } from './tree.ts';
import { fieldsOf, pointee } from './typing.ts';

export interface Supply {
  readonly allocator: string;
  /** What makes it available, and lets its errors be returned. */
  readonly edits: readonly Edit[];
}

const MAX_CHOICES = 3;

/** The expressions that the program uses as allocators. */
export function allocatorsUsedIn({ typing }: Code, within: AnyNode): Node[] {
  return [...typing.calls].flatMap(([call, { callee }]) => {
    if (!contains(within, call)) return [];
    const receiver = isAllocatorMethod(callee?.stdFile) && methodCall(call)?.receiver;
    if (receiver) return [receiver];
    return call.args.filter((argument) => {
      const type = typing.of(argument);
      return type && isAllocator(type);
    });
  });
}

function allocatorsIn({ typing }: Code, binding: Binding): string[] {
  const [{ name }, bound] = [binding, typing.bound(binding)];
  if (!bound) return [];
  const type = pointee(bound);
  if (isAllocator(type)) return [name];
  if (stdKind(type) === 'process-init') return [`${name}.gpa`];
  if (stdKind(type) === 'arena') return [`${name}.allocator()`];
  const fields = fieldsOf(type).filter((field) => isAllocator(field.type));
  return isStdType(type) && stdKind(type) === null ? [] : fields.map((field) => `${name}.${field.name}`);
}

/** Those that `preferred` uses come first, then those of the same function. */
export function allocatorsAt(code: Code, place: AnyNode, preferred: readonly AnyNode[] = []): string[] {
  const { tree, bindings } = code;
  const isVisible = (node: Node): boolean => bindings.mentionedIn(node).every(({ scope }) => contains(scope, place));
  const usedIn = (within: AnyNode): string[] =>
    allocatorsUsedIn(code, within)
      .filter(isVisible)
      .map((node) => tree.textOf(node));
  const names = [
    ...[...preferred, tree.functionOf(place) ?? place].flatMap(usedIn),
    ...bindings.visibleAt(place).flatMap((binding) => allocatorsIn(code, binding)),
    ...usedIn(tree.fileOf(place).root),
  ];
  return [...new Set(names)].slice(0, MAX_CHOICES);
}

/** An arena that lasts as long as `main` or the test. */
function arenaIn(code: Code, body: AnyNode, place: AnyNode): Supply {
  const { bindings, typing, editor } = code;
  const init = bindings.visibleAt(place).find((binding) => {
    const type = typing.bound(binding);
    return type && stdKind(type) === 'process-init';
  });
  if (init) return { allocator: `${init.name}.arena.allocator()`, edits: [] };
  const name = bindings.fresh('arena', place);
  const lines = [`var ${name} = std.heap.ArenaAllocator.init(std.heap.page_allocator);`, `defer ${name}.deinit();`];
  return { allocator: `${name}.allocator()`, edits: editor.atStartOf(body, lines) };
}

/** Passes one down from the nearest caller that has one, or else from an arena in `main` or the test. */
function passedDown(code: Code, place: AnyNode, wantsArena: boolean, seen: Map<AnyNode, string>): Supply | null {
  const home = code.tree.functionOf(place);
  if (!home?.body) return null;
  const own = seen.get(home) ?? (wantsArena ? undefined : allocatorsAt(code, place).at(0));
  if (own) return { allocator: own, edits: [] };
  if (home.kind === 'testDecl' || home.name.name === 'main') return arenaIn(code, home.body, place);
  const allocator = code.bindings.fresh(wantsArena ? 'arena' : 'allocator', place);
  seen.set(home, allocator);
  const edits: Edit[] = [];
  const passed = addParameter(code, home, `${allocator}: std.mem.Allocator`, (call) => {
    const supply = passedDown(code, call, wantsArena, seen);
    edits.push(...(supply?.edits ?? []));
    return supply?.allocator ?? allocator;
  });
  return { allocator, edits: [...edits, ...passed] };
}

/** Ways to allocate at `place`, from the smallest change to the largest. */
export function suppliesAt(code: Code, place: AnyNode): Supply[] {
  const own = allocatorsAt(code, place).map((allocator): Supply => ({ allocator, edits: [] }));
  const passed = [false, true].flatMap((wantsArena) => passedDown(code, place, wantsArena, new Map()) ?? []);
  const fallible = allowTry(code, place);
  return [...own, ...passed].map(({ allocator, edits }) => ({ allocator, edits: [...edits, ...fallible] }));
}
