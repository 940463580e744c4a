/** A container grew and moved its elements: find the element again afterwards. */
import { culpritOf } from '../../explain/findings/culprit.ts';
import { say } from '../../prose.ts';
import { hasFeature, rootOfPath, type For, type Node } from '../../syntax/index.ts';
import { isSlice } from '../../types/classify.ts';
import { declarationOf, type Binding } from '../bindings.ts';
import type { Edit } from '../edits.ts';
import { bindingOf, holdingsOf, statementsAt, type Candidate, type Code, type Scene } from '../scene.ts';
import { contains, coreOf, isLoop, methodCall } from '../tree.ts';
import { isStable, placeForPointer } from '../uses.ts';

/** How to get a pointer again, to the very element that it was first aimed at. */
interface Retake {
  /** Saves what may change meanwhile, such as an index. */
  readonly saved: string[];
  readonly pointer: string;
  /** What it points at, if that can be named. */
  readonly place?: string;
  /** The first expression also changes the container, so it stays. */
  readonly isAction?: boolean;
}

function retakeOf(code: Code, name: string, value: Node): Retake | null {
  const { tree, bindings, typing } = code;
  const saved: string[] = [];
  const save = (text: string, suffix: string): string => {
    const own = bindings.fresh(`${name}_${suffix}`, value);
    saved.push(`const ${own} = ${text};`);
    return own;
  };
  const fixed = (node: Node, suffix: string): string =>
    isStable(code, node) ? tree.textOf(node) : save(tree.textOf(node), suffix);
  const core = coreOf(value);
  if (core.kind === 'addressOf') {
    const element = tree.all('index', core).at(0);
    if (!element || !rootOfPath(core.operand)) return null;
    const place = code.editor.render(core.operand, [code.editor.replace(element.index, fixed(element.index, 'index'))]);
    return { saved, pointer: `&${place}`, place };
  }
  if (core.kind === 'slice' && core.to)
    return { saved, pointer: `${tree.textOf(core.object)}[${fixed(core.from, 'start')}..${fixed(core.to, 'end')}]` };
  const fetch = methodCall(core);
  const [method, owner] = [fetch && typing.stdCallee(core), fetch && tree.textOf(fetch.receiver)];
  if (method === 'addOne') {
    const place = `${owner}.items[${save(`${owner}.items.len`, 'index')}]`;
    return { saved, pointer: `&${place}`, place, isAction: true };
  }
  if (fetch && (method === 'getPtr' || method === 'getOrPut' || method === 'getOrPutValue')) {
    const key = fetch.call.args.at(method === 'getOrPutValue' ? -2 : -1);
    const isAction = method !== 'getPtr' || value.kind === 'orelse';
    return key && tree.all('call', key).length === 0
      ? { saved, pointer: `${owner}.getPtr(${fixed(key, 'key')}).?`, isAction }
      : null;
  }
  const type = typing.of(core);
  if (!type || !isSlice(type) || (core.kind !== 'fieldAccess' && !method)) return null;
  // The slice has grown too, and the old one ended where it did.
  const whole = tree.textOf(core);
  return { saved, pointer: `${whole}[0..${save(`${whole}.len`, 'len')}]` };
}

function* takeAgain(code: Code, binding: Binding, growths: Node[]): Iterable<Candidate> {
  const { tree, bindings, editor } = code;
  const { name, owner, scope } = binding;
  const declaration = declarationOf(binding);
  const value = declaration?.init ?? (owner.kind === 'if' ? owner.condition : null);
  const retake = value && retakeOf(code, name, value);
  const growth = growths.find((each) => contains(scope, each));
  if (!retake || !growth) return;
  // In a loop, what comes before the growth also comes after it.
  const from = tree.lineage(growth).findLast((node) => isLoop(node) && contains(scope, node)) ?? growth;
  const uses = bindings.usesOf(binding);
  const stale = uses.filter(({ start }) => start >= from.start);
  const isUnused = stale.length === uses.length;
  const summary = say`Take <${name}> again after the container has grown.`;
  const user = declaration && tree.following(declaration).find((each) => stale.length > 0 && contains(each, stale[0]));
  if (declaration && user && isUnused && !retake.isAction && user.start >= from.end) {
    const head = tree.text.slice(declaration.start, value.start);
    const first = retake.saved.length > 0 ? editor.rewrite(declaration, retake.saved) : editor.remove(declaration);
    return yield { summary, edits: [first, ...editor.before(user, [`${head}${retake.pointer};`])] };
  }
  const edits = stale.flatMap((use): Edit[] => {
    const parent = tree.parentOf(use);
    if (retake.place) return [placeForPointer(code, use, retake.place)];
    const isEntry = code.typing.bound(binding)?.kind === 'struct';
    if (!isEntry) return [editor.replace(use, retake.pointer)];
    return parent?.kind === 'fieldAccess' && parent.field.name === 'value_ptr'
      ? [editor.replace(parent, retake.pointer)]
      : [];
  });
  if (!isUnused || edits.length < stale.length) edits.push(...editor.before(owner, retake.saved));
  else if (!declaration)
    edits.push(...editor.before(owner, retake.saved), {
      start: binding.pos,
      end: binding.pos + name.length,
      text: '_',
    });
  else if (retake.isAction) edits.push(editor.rewrite(declaration, [...retake.saved, `_ = ${tree.textOf(value)};`]));
  else edits.push(retake.saved.length > 0 ? editor.rewrite(declaration, retake.saved) : editor.remove(declaration));
  yield { summary: say`Find the element again after the container has grown, in place of <${name}>.`, edits };
}

/** It visits the elements that were there at the start, as the loop over the slice did. */
function* loopByIndex(code: Code, loop: For): Iterable<Candidate> {
  const { tree, bindings, editor, release } = code;
  const [[input, counter], [item, count]] = [loop.inputs, loop.captures];
  const binding = bindings.named(item.name, loop.body);
  const isCounted = counter?.kind === 'forRange' && tree.textOf(counter.from) === '0';
  if (!binding || !rootOfPath(input) || loop.inputs.length > (isCounted ? 2 : 1)) return;
  const [items, index] = [tree.textOf(input), count?.name ?? bindings.fresh('index', loop)];
  const element = `${items}[${index}]`;
  const head = {
    start: tree.text.lastIndexOf('for', input.start),
    end: tree.text.indexOf('|', (count ?? item).pos) + 1,
  };
  const end = bindings.fresh('count', loop);
  const header = hasFeature(release, 'multiObjectFor')
    ? [{ ...head, text: `for (0..${items}.len) |${index}|` }]
    : [
        ...editor.before(loop, [`const ${end} = ${items}.len;`, `var ${index}: usize = 0;`]),
        { ...head, text: `while (${index} < ${end}) : (${index} += 1)` },
      ];
  const body = item.byPointer
    ? bindings.usesOf(binding).map((use) => placeForPointer(code, use, element))
    : editor.atStartOf(loop.body, [`const ${item.name} = ${element};`]);
  yield {
    summary: say`Loop by index, so that each round looks at <${items}> as it is then.`,
    edits: [...header, ...body],
  };
}

export function* afterGrowth(scene: Scene): Iterable<Candidate> {
  const { tree, bindings, editor, past, logged, incident, block, at } = scene;
  const death = block?.allocation?.death;
  if (incident.kind !== 'use-after-free' || !block || death?.cause !== 'moved') return;
  const [growths, uses] = [statementsAt(scene, death.at), statementsAt(scene, at)];
  const loops = growths.flatMap((growth) => tree.lineage(growth).filter((node) => node.kind === 'for'));
  for (const loop of loops) if (uses.some((use) => contains(loop, use))) yield* loopByIndex(scene, loop);
  const { node } = culpritOf(past, logged, incident);
  const named = node && tree.own(at.site, node);
  const holders = holdingsOf(past, block).map(({ holder }) => bindingOf(scene, holder));
  for (const binding of new Set([named ? bindings.rootOf(named as Node) : undefined, ...holders]))
    if (binding) yield* takeAgain(scene, binding, growths);
  // The left side of an assignment is worked out before the right.
  const assignment = uses.find((use) => growths.includes(use));
  if (assignment?.kind !== 'assign') return;
  const name = bindings.fresh('new_value', assignment);
  yield {
    summary: say`Work the value out first, and only then the place for it.`,
    edits: [
      ...editor.before(assignment, [`const ${name} = ${tree.textOf(assignment.value)};`]),
      editor.replace(assignment.value, name),
    ],
  };
}
