/** Nothing frees an allocation: add the release where its owner ends. */
import type { Block } from '../../memory/block.ts';
import { callsLibc } from '../../memory/history.ts';
import { say } from '../../prose.ts';
import { stdKind } from '../../stdlib/known/kinds.ts';
import { keepsArguments } from '../../stdlib/known/functions.ts';
import { calleeName, isUnderscore, spell, type AnyNode, type Node } from '../../syntax/index.ts';
import { typeOf } from '../../trace/blocks.ts';
import { hasGrownAsCopy } from '../../trace/copies.ts';
import { endStepOf, type Holding } from '../../trace/holdings.ts';
import { hasFailed } from '../../trace/returns.ts';
import type { Type } from '../../types/type.ts';
import { allocatorsAt } from '../allocators.ts';
import { declarationOf, type Binding } from '../bindings.ts';
import type { Edit, Lines } from '../edits.ts';
import { prefixed, Releases } from '../releases.ts';
import { bindingOf, holdingsOf, sitesAt, statementsAt, type Candidate, type Scene } from '../scene.ts';
import { contains, coreOf, isUndefined } from '../tree.ts';
import { holdsPointers, payloadOf, pointee } from '../typing.ts';
import { handOversOf, mentions, nameFor } from '../uses.ts';
import { byPointer } from './by-pointer.ts';
import { deferOf, subjectOf } from './early-end.ts';

/** The alternatives that `write` gives, for the likeliest allocators at a place. */
function releasesAt(scene: Scene, place: AnyNode, write: (releases: Releases) => Lines[]): Lines[] {
  const allocation = scene.block?.allocation;
  const made = allocation && callsLibc(allocation.born.site) && allocation.born.site.expression;
  if (made && made.kind === 'call') {
    const prefix = made.callee.kind === 'fieldAccess' ? `${spell(made.callee.object)}.` : '';
    return write(new Releases(scene, place, undefined, allocation.element, `${prefix}free`));
  }
  const allocators = allocatorsAt(scene, place, allocation ? statementsAt(scene, allocation.born) : []);
  const choices = allocators.length > 0 ? allocators.slice(0, 2) : [undefined];
  return choices.flatMap((allocator) => write(new Releases(scene, place, allocator, allocation?.element ?? null)));
}

/** A `defer` would free what is handed on when all goes well, though this input never got that far. */
export function* releaseOnExit(
  scene: Scene,
  binding: Binding,
  holder: Block,
  alternatives: Lines[],
  after: AnyNode = binding.owner,
): Iterable<Candidate> {
  const { tree, bindings, editor, past } = scene;
  const { name, owner } = binding;
  const { activation } = holder;
  const action = scene.incident.kind === 'leak' ? say`Free what <${name}> holds` : say`Close the file in <${name}>`;
  const isOutward = (node: AnyNode): boolean => {
    const target = node.kind === 'assign' && bindings.rootOf(node.target);
    return target !== binding;
  };
  const handOvers = handOversOf(scene, binding).filter(isOutward);
  const exit = activation?.returnSite && tree.statementAt(activation.returnSite);
  const isEarly =
    exit?.kind === 'return' && contains(binding.scope, exit) && handOvers.every(({ start }) => start > exit.end);
  const mutable = owner.kind === 'varDecl' && owner.isConst && scene.typing.bound(binding)?.kind === 'struct';
  const place = (lines: Lines): Edit[] =>
    'body' in owner && owner.body ? editor.atStartOf(owner.body, lines) : editor.after(after, lines);
  for (const lines of alternatives) {
    let candidate: Candidate;
    if (handOvers.length === 0)
      candidate = {
        summary: say`${action} with a <defer>.`,
        edits: place(prefixed('defer', lines)),
      };
    else if (activation && hasFailed(past, activation))
      candidate = {
        summary: say`${action} with an <errdefer>, in case an error comes before it is handed on.`,
        edits: place(prefixed('errdefer', lines)),
      };
    else if (isEarly)
      candidate = {
        summary: say`${action} before this early return.`,
        edits: editor.before(exit, lines),
      };
    else return;
    yield candidate;
    if (mutable) yield { ...candidate, edits: [...candidate.edits, editor.keyword(owner, 'const', 'var')] };
  }
}

/** The releases of a variable on single ways out, which a `defer` replaces. */
export function explicitReleases(scene: Scene, binding: Binding): Edit[] {
  const { tree, editor } = scene;
  const calls = tree
    .all('call', binding.scope)
    .filter((call) => tree.siblingsOf(call).length > 0 && !deferOf(scene, call));
  const errdefers = tree
    .all('defer', binding.scope)
    .filter(({ onErrorOnly, body }) => onErrorOnly && body.kind === 'call');
  return [...calls, ...errdefers].flatMap((statement) => {
    const subject = subjectOf(scene, statement);
    return subject && tree.textOf(subject) === binding.name ? [editor.remove(statement)] : [];
  });
}

/** The variables that lead to a block, directly or through others. Those that lasted longest come first. */
function ownersOf(scene: Scene, block: Block, depth = 0): { holder: Block; isDirect: boolean }[] {
  const holdings = holdingsOf(scene.past, block).sort((a, b) => endStepOf(b) - endStepOf(a));
  return [...new Set(holdings.map(({ holder }) => holder))].slice(0, 6).flatMap((holder) => {
    if (holder.slot) return [{ holder, isDirect: depth === 0 }];
    return depth < 2 && holder !== block ? ownersOf(scene, holder, depth + 1) : [];
  });
}

function* deferredRelease(scene: Scene, block: Block): Iterable<Candidate> {
  const { tree, typing } = scene;
  const seen = new Set<Binding>();
  for (const { holder, isDirect } of ownersOf(scene, block)) {
    const binding = bindingOf(scene, holder);
    const [declaration, type] = [declarationOf(binding), typing.bound(binding)];
    const isFetched = binding?.owner.kind === 'while' || binding?.owner.kind === 'if';
    if (!binding || !type || seen.has(binding) || !(declaration || isFetched)) continue;
    seen.add(binding);
    const { name, owner } = binding;
    const inside = { ...owner, ...binding.scope };
    const births = block.allocation ? statementsAt(scene, block.allocation.born) : [];
    const filling = tree.following(owner).find((each) => births.some((birth) => contains(each, birth)));
    // What starts undefined can be released only once it has been filled.
    const isFilledLater = isUndefined(declaration?.init ?? null) || (!isDirect && type.kind === 'pointer');
    const cleanup = tree.following(owner).findLast((each) => each.kind === 'defer' && mentions(scene, each, [binding]));
    const after = [owner, cleanup, isFilledLater ? filling : undefined]
      .flatMap((each) => each ?? [])
      .sort((a, b) => b.start - a.start)[0];
    const alternatives = releasesAt(scene, after === owner && !declaration ? inside : after, (releases) => [
      ...(type.kind === 'optional' ? releases.chain(name, type) : []),
      ...(isDirect || !cleanup ? releases.of(name, type) : []),
      ...(isDirect ? [] : releases.within(name, type)),
    ]);
    const replaced = isDirect ? explicitReleases(scene, binding) : [];
    for (const candidate of releaseOnExit(scene, binding, holder, alternatives, after)) {
      const isOnEveryExit = handOversOf(scene, binding).length === 0;
      yield isOnEveryExit ? { ...candidate, edits: [...candidate.edits, ...replaced] } : candidate;
    }
  }
}

/** What held the last pointer is freed, or the pointer is overwritten. */
function* releaseBeforeLoss(scene: Scene, { end }: Holding): Iterable<Candidate> {
  const { tree, bindings, typing, editor } = scene;
  const statement = end && tree.statementAt(end.at.site);
  if (!statement) return;
  if (end.how === 'overwritten' && statement.kind === 'assign') {
    const [{ target, value }, type] = [statement, typing.of(statement.target)];
    const [old, name] = [
      tree.textOf(target),
      bindings.fresh(`new_${nameFor(scene, target, target.kind === 'identifier' ? target.name : 'value')}`, statement),
    ];
    // The new value may be made from the old, and making it may fail.
    const isMade = tree.all('call', value).length > 0;
    for (const lines of type ? releasesAt(scene, statement, (releases) => releases.of(old, type)) : [])
      yield {
        summary: say`Free the old <${old}> before it is replaced.`,
        edits: isMade
          ? [
              ...editor.before(statement, [`const ${name} = ${tree.textOf(value)};`, ...lines]),
              editor.replace(value, name),
            ]
          : editor.before(statement, lines),
      };
  }
  const subject = end.how === 'freed' ? subjectOf(scene, statement) : null;
  const type = subject && typing.of(subject);
  if (!subject || !type || (statement.kind === 'defer' && statement.body.kind !== 'block')) return;
  const name = tree.textOf(subject);
  for (const lines of releasesAt(scene, statement, (releases) => releases.within(name, type)))
    yield { summary: say`Free what <${name}> holds before <${name}> itself.`, edits: editor.before(statement, lines) };
}

/** The owner's `deinit` forgets a field. */
function* releaseInDeinit(scene: Scene, type: Type): Iterable<Candidate> {
  const method = scene.typing.methodOf(type, 'deinit');
  const [self, body] = [method?.proto.params.at(0)?.name?.name, method?.body];
  if (!self || self === '_' || !body) return;
  const discards = body.statements.filter(
    (each) => each.kind === 'assign' && isUnderscore(each.target) && each.value.kind === 'identifier',
  );
  for (const lines of releasesAt(scene, body, (releases) => releases.ofFields(self, type))) {
    const [summary, edits] = [say`Let <deinit()> free this too.`, scene.editor.atStartOf(body, lines)];
    yield { summary, edits: discards.length === 1 ? [scene.editor.rewrite(discards[0], lines)] : edits };
  }
}

function* releaseGlobal(scene: Scene, { allocation }: Block, { cell }: Block): Iterable<Candidate> {
  const { tree, editor } = scene;
  const outermost = allocation && statementsAt(scene, allocation.born).at(-1);
  const body = outermost && tree.functionOf(outermost)?.body;
  const filling = outermost && body?.statements.find((each) => contains(each, outermost));
  if (!cell?.name || !filling) return;
  const { name, type } = cell;
  for (const lines of releasesAt(scene, filling, (releases) => releases.of(name, type)))
    yield {
      summary: say`Free what <${name}> holds when the program ends.`,
      edits: editor.after(filling, prefixed('defer', lines)),
    };
}

/** No variable ever held it. */
function* nameAndRelease(scene: Scene, block: Block): Iterable<Candidate> {
  const { tree, bindings, typing, editor, past } = scene;
  const born = block.allocation?.born;
  for (const site of born ? sitesAt(born) : []) {
    const [call, statement] = [tree.own(site), tree.statementAt(site)];
    if (call?.kind !== 'call' || !statement) continue;
    const value =
      (tree.lineage(call) as Node[]).findLast((node) => contains(statement, node) && coreOf(node) === call) ?? call;
    const [type, parent] = [typing.of(value), tree.parentOf(value)];
    if (
      !type ||
      type !== payloadOf(type) ||
      !holdsPointers(type) ||
      !parent ||
      parent.kind === 'varDecl' ||
      parent.kind === 'return'
    )
      continue;
    const isKept =
      parent.kind === 'structInit' ||
      (parent.kind === 'call' && keepsArguments(calleeName(parent))) ||
      (parent.kind === 'assign' && !isUnderscore(parent.target));
    if (isKept && !(born?.activation && hasFailed(past, born.activation))) continue;
    const name = bindings.fresh(nameFor(scene, value, 'result'), statement);
    const keyword = isKept ? 'errdefer' : 'defer';
    for (const release of releasesAt(scene, statement, (releases) => releases.of(name, type))) {
      const lines = [`const ${name} = ${tree.textOf(value)};`, ...prefixed(keyword, release)];
      yield {
        summary: say`Keep the result in a variable, and release it with ${isKept ? 'an' : 'a'} <${keyword}>.`,
        edits:
          parent.kind === 'assign' && !isKept
            ? [editor.rewrite(statement, lines)]
            : [...editor.before(statement, lines), editor.replace(value, name)],
      };
    }
  }
}

/** An arena is copied into a struct, and the original goes on allocating. */
function* oneArena(scene: Scene, binding: Binding | undefined): Iterable<Candidate> {
  const { tree, bindings, typing, editor } = scene;
  const [declaration, type] = [declarationOf(binding), typing.bound(binding)];
  if (!binding || !declaration?.init || !type || stdKind(type) !== 'arena') return;
  const uses = bindings.usesOf(binding);
  const copy = uses.find((use) => tree.parentOf(use)?.kind === 'structInit');
  const literal = copy && tree.parentOf(copy);
  if (!copy || literal?.kind !== 'structInit') return;
  const [field, last, holder] = [nameFor(scene, copy, ''), literal.fields.at(-1), tree.parentOf(literal)];
  const own = literal.fields.findIndex(({ value }) => value === copy);
  if (last && last.value !== copy) {
    const spans = [literal.fields[own], last].map(({ pos, value }) => ({
      start: tree.text.lastIndexOf('.', pos),
      end: value.end,
    }));
    const edits = spans.map((span, index) => editor.replace(span, tree.textOf(spans[1 - index])));
    yield { summary: say`Copy <${binding.name}> last, after everything has been allocated from it.`, edits };
  }
  if (holder?.kind !== 'varDecl') return;
  const between = tree
    .following(declaration)
    .filter((each) => each.start < holder.start && mentions(scene, each, [binding]));
  if (between.some(({ kind }) => kind !== 'defer')) return;
  const renamed = uses.filter((use) => use !== copy).map((use) => editor.replace(use, `${holder.name.name}.${field}`));
  yield {
    summary: say`Keep one arena, in <${holder.name.name}>: a copy doesn't know what the original allocates later.`,
    edits: [
      ...[declaration, ...between].map((each) => editor.remove(each)),
      editor.replace(copy, tree.textOf(declaration.init)),
      ...editor.after(
        holder,
        between.map((each) => `${editor.render(each, renamed)};`),
      ),
      ...renamed.filter(({ start }) => start > holder.end),
    ],
  };
}

export function* missingRelease(scene: Scene): Iterable<Candidate> {
  const { incident, past } = scene;
  if (incident.kind !== 'leak') return;
  const { block } = incident;
  const holdings = holdingsOf(past, block).sort((a, b) => endStepOf(b) - endStepOf(a));
  for (const binding of new Set(holdings.map(({ holder }) => bindingOf(scene, holder))))
    yield* oneArena(scene, binding);
  // Freeing the copy would end the leak, and still lose what was meant for the original.
  if (holdings.length > 0 && hasGrownAsCopy(holdings[0].holder, block))
    return yield* byPointer(scene, bindingOf(scene, holdings[0].holder));
  const types = new Set(holdings.flatMap(({ holder }) => typeOf(holder) ?? []));
  for (const holding of holdings.slice(0, 1)) yield* releaseBeforeLoss(scene, holding);
  yield* deferredRelease(scene, block);
  for (const type of types) yield* releaseInDeinit(scene, pointee(type));
  // An overwritten pointer that wasn't the last has left others behind, which a free would leave dangling.
  for (const holding of holdings.slice(1, 4))
    if (holding.end?.how === 'freed') yield* releaseBeforeLoss(scene, holding);
  for (const { holder } of holdings.slice(0, 1)) yield* releaseGlobal(scene, block, holder);
  yield* nameAndRelease(scene, block);
}
