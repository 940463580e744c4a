/** A free that comes twice, or that isn't of what was allocated. */
import { lineLabel } from '../../explain/lines.ts';
import { say } from '../../prose.ts';
import { stdKind } from '../../stdlib/known/kinds.ts';
import { rootOfPath, type Node } from '../../syntax/index.ts';
import { isSlice } from '../../types/classify.ts';
import { friendlyName } from '../../trace/type-names.ts';
import { allocatorsAt, allocatorsUsedIn, suppliesAt } from '../allocators.ts';
import { declarationOf } from '../bindings.ts';
import { insert } from '../edits.ts';
import { bindingOf, holdingsOf, statementsAt, type Candidate, type Scene } from '../scene.ts';
import { allowTry, tried } from '../signatures.ts';
import { coreOf, methodCall } from '../tree.ts';
import { deferOf, subjectOf } from './early-end.ts';
import { partsOf, storedBy } from './heap.ts';

/** Two variables own one block, since one is a shallow copy of the other. */
export function* deepCopy(scene: Scene): Iterable<Candidate> {
  const { tree, typing, past, block, incident } = scene;
  if (!block || (incident.kind !== 'double-free' && incident.kind !== 'use-after-free')) return;
  for (const binding of new Set(holdingsOf(past, block).map(({ holder }) => bindingOf(scene, holder)))) {
    const [init, type] = [declarationOf(binding)?.init, typing.bound(binding)];
    if (!binding || !init || !type || !rootOfPath(init)) continue;
    const isReleased = tree.all('call', binding.scope).some((call) => {
      const subject = subjectOf(scene, call);
      return subject && tree.textOf(subject) === binding.name;
    });
    if (!isReleased) continue;
    const summary = say`Give <${binding.name}> memory of its own: assigning copies only the pointer.`;
    const wrap = (before: string, after: string): Candidate => ({
      summary,
      edits: [...tried(scene, init, before, after), ...allowTry(scene, init)],
    });
    const allocators = allocatorsAt(scene, init);
    if (isSlice(type)) yield* allocators.map((each) => wrap(`try ${each}.dupe(${friendlyName(type.child)}, `, ')'));
    else if (stdKind(type) || typing.methodOf(type, 'clone'))
      yield* ['', ...allocators].map((each) => wrap('try ', `.clone(${each})`));
  }
}

function isSliceCopy(scene: Scene, release: Node): boolean {
  const subject = subjectOf(scene, release);
  return !!subject && scene.typing.of(subject)?.kind === 'pointer';
}

/** A deferred release covers every way out, so that is the one to keep. */
export function* secondFree(scene: Scene): Iterable<Candidate> {
  const { tree, editor, incident, block, at } = scene;
  const isSecondClose = incident.kind === 'use-after-close' && incident.use === 'close';
  const origin =
    incident.kind === 'use-of-undefined' && incident.value.origin?.reason === 'invalidated'
      ? incident.value.origin
      : null;
  const first = isSecondClose
    ? incident.file.closed
    : incident.kind === 'double-free'
      ? block?.allocation?.death?.at
      : null;
  const firsts = first
    ? statementsAt(scene, first)
    : [origin && tree.statementAt(origin.site)].filter((each) => each !== null);
  const seconds = statementsAt(scene, at).filter((each) => subjectOf(scene, each));
  if (firsts.length === 0 || seconds.length === 0) return;
  const names = [firsts[0], seconds[0]].map((each) => subjectOf(scene, each)).map((each) => each && tree.textOf(each));
  // Dropping one release of two copies would leave them sharing their memory.
  if (origin ? names[0] !== names[1] : [...deepCopy(scene)].length > 0 && !isSliceCopy(scene, seconds[0])) return;
  const releases = [...seconds, ...firsts.filter((each) => subjectOf(scene, each))].map((each) => {
    const deferred = deferOf(scene, each);
    return deferred?.kind === 'defer' && deferred.body.kind !== 'block' ? deferred : each;
  });
  const rank = (node: Node): number => (node.kind !== 'defer' ? 0 : node.onErrorOnly ? 1 : 2);
  for (const release of releases.toSorted((a, b) => rank(a) - rank(b))) {
    const other = releases.find((each) => each !== release);
    const subject = subjectOf(scene, release);
    if (!other || !subject || tree.siblingsOf(release).length === 0) continue;
    // An `errdefer` is still needed for the errors that come before the other owner does.
    const until = tree.following(release).includes(other) ? other.start : Infinity;
    const risks = tree.following(release).flatMap((each) => (each.end <= until ? tree.all('try', each) : []));
    if (rank(release) === 1 && risks.length > 0) continue;
    yield {
      summary: say`Release <${tree.textOf(subject)}> once: ${lineLabel(scene.past, tree.locationOf(other.start))} already does.`,
      edits: [editor.remove(release)],
    };
  }
}

export function* rightAllocator(scene: Scene): Iterable<Candidate> {
  const { editor, incident, block, at } = scene;
  const born = block?.allocation?.born;
  if (incident.kind !== 'invalid-free' || incident.reason !== 'other-allocator' || !born) return;
  for (const statement of statementsAt(scene, at))
    for (const wrong of allocatorsUsedIn(scene, statement))
      for (const allocator of allocatorsAt(scene, wrong, statementsAt(scene, born)))
        yield {
          summary: say`Free it with <${allocator}>, which allocated it.`,
          edits: [editor.replace(wrong, allocator)],
        };
}

export function* wholeAllocation(scene: Scene): Iterable<Candidate> {
  const { tree, bindings, typing, editor, incident, block, past, at } = scene;
  const born = block?.allocation?.born;
  if (incident.kind !== 'invalid-free' || !block || !born || incident.reason === 'other-allocator') return;
  const [made] = statementsAt(scene, born);
  const home = made && tree.functionOf(made);
  const whole = made?.kind === 'varDecl' ? bindings.declaredBy(made) : undefined;
  const isShortOfSentinel =
    incident.address === block.address && methodCall(tree.own(born.site))?.method.name.endsWith('Z');
  if (isShortOfSentinel) {
    const types = statementsAt(scene, born).flatMap((each) => {
      const around = tree.functionOf(each);
      return [
        each.kind === 'varDecl' && each.type,
        each.kind === 'return' && around?.kind === 'fnDecl' && around.proto.returnType,
      ];
    });
    const edits = types.flatMap((type) =>
      type && type.kind === 'pointerType' && !type.sentinel ? [insert(type.start + 1, ':0')] : [],
    );
    yield { summary: say`Keep the sentinel in the type, so that <free()> counts it.`, edits };
  }
  for (const { value } of home && whole ? tree.all('return', home) : []) {
    for (const part of partsOf(value)) {
      if (part.kind !== 'slice' || !part.to || tree.textOf(part.from) !== '0' || bindings.rootOf(part.object) !== whole)
        continue;
      for (const allocator of allocatorsAt(scene, part, [made]).slice(0, 1))
        yield {
          summary: say`Shrink the allocation with <realloc()>, so that the slice is all of it.`,
          edits: [
            editor.replace(part, `try ${allocator}.realloc(${tree.textOf(part.object)}, ${tree.textOf(part.to)})`),
          ],
        };
    }
  }
  const free = tree.statementAt(at.site);
  const subject = free && subjectOf(scene, free);
  const list = subject?.kind === 'fieldAccess' && subject.field.name === 'items' ? tree.textOf(subject.object) : null;
  const call = methodCall(tree.own(at.site));
  if (list && call)
    for (const allocator of [tree.textOf(call.receiver), ''])
      yield {
        summary: say`Let <${list}> free its own memory, which is longer than its <items>.`,
        edits: [editor.replace(call.call, `${list}.deinit(${allocator})`)],
      };
  for (const owner of new Set(subject ? holdingsOf(past, block).map(({ holder }) => bindingOf(scene, holder)) : [])) {
    const [declaration, type] = [declarationOf(owner), typing.bound(owner)];
    if (!subject || !owner || !declaration?.init || !type || !isSlice(type)) continue;
    const summary = say`Free the slice that was allocated, and not a part of it.`;
    if (declaration.isConst) {
      yield { summary, edits: [editor.replace(subject, owner.name)] };
      continue;
    }
    const name = bindings.fresh(`whole_${owner.name}`, declaration);
    const kept = editor.before(declaration, [`const ${name} = ${tree.textOf(declaration.init)};`]);
    yield { summary, edits: [...kept, editor.replace(declaration.init, name), editor.replace(subject, name)] };
  }
}

/** A literal is freed. If the same `free` also gets allocations, the literal must be one too. */
export function* freedLiteral(scene: Scene): Iterable<Candidate> {
  const { tree, bindings, editor, incident, block, past, at } = scene;
  if (incident.kind !== 'invalid-free' || incident.reason !== 'not-allocated') return;
  const free = tree.statementAt(at.site);
  const subject = free && subjectOf(scene, free);
  const declaration = subject?.kind === 'identifier' ? declarationOf(bindings.rootOf(subject)) : null;
  const value = declaration?.isConst && declaration.init && coreOf(declaration.init);
  if (free && declaration && value && ['stringLiteral', 'addressOf', 'slice'].includes(value.kind)) {
    const isUsed = bindings.usesOf(bindings.declaredBy(declaration)!).length > 1;
    const summary = say`Don't free <${declaration.name.name}>: no allocator made it.`;
    if (isUsed && tree.siblingsOf(free).length > 0) yield { summary, edits: [editor.remove(free)] };
  }
  if (!block?.cell) return;
  const writers = holdingsOf(past, block).flatMap(({ entry }) => statementsAt(scene, past.instantOf(entry)));
  const stored = [...writers, ...tree.all('return')].flatMap((each) =>
    each.kind === 'varDecl' ? partsOf(each.init) : storedBy(scene, each),
  );
  for (const literal of new Set(stored.map((each) => (each.kind === 'orelse' ? each.right : each)))) {
    if (literal.kind !== 'stringLiteral' || literal.bytes.length !== incident.size) continue;
    for (const { allocator, edits } of suppliesAt(scene, literal).slice(0, 2))
      yield {
        summary: say`Allocate a copy of the literal, since it is freed later.`,
        edits: [...edits, ...tried(scene, literal, `try ${allocator}.dupe(u8, `, ')')],
      };
  }
}
