/** A function's result points into its frame: let the caller hold the memory. */
import { say } from '../../prose.ts';
import type { FnDecl, Node, VarDecl } from '../../syntax/index.ts';
import { friendlyName } from '../../trace/type-names.ts';
import { declarationOf, type Binding } from '../bindings.ts';
import { insert, type Edit } from '../edits.ts';
import { bindingOf, deadLocalOf, endingOf, type Candidate, type Code, type Scene } from '../scene.ts';
import { addParameter, receiversOf } from '../signatures.ts';
import { coreOf, isUndefined, methodCall, type Of } from '../tree.ts';
import { isFollowed, usesThroughPointer } from '../uses.ts';

interface Escaped {
  readonly binding: Binding;
  readonly declaration: VarDecl;
  readonly home: FnDecl;
  readonly returns: Of<'return'>[];
}

function escapedLocal(scene: Scene): Escaped | null {
  const { tree, incident } = scene;
  const binding = incident.kind === 'use-after-scope' ? undefined : bindingOf(scene, deadLocalOf(scene));
  const declaration = declarationOf(binding);
  const home = declaration && tree.functionOf(declaration);
  if (!binding || !declaration || home?.kind !== 'fnDecl') return null;
  const returns = tree.all('return', home).filter((node) => tree.functionOf(node) === home);
  return { binding, declaration, home, returns: returns.filter(({ value }) => value?.kind !== 'errorLiteral') };
}

/** The declaration that a call's result initialises. */
function receivingDeclaration({ tree }: Code, call: Node): VarDecl | null {
  const statement = tree.statementOf(call);
  return statement?.kind === 'varDecl' && statement.init && coreOf(statement.init) === call ? statement : null;
}

export function* callersBuffer(scene: Scene): Iterable<Candidate> {
  const { tree, bindings, typing, editor } = scene;
  const escaped = escapedLocal(scene);
  if (!escaped) return;
  const { binding, declaration, home } = escaped;
  const { type, init } = declaration;
  if (type?.kind !== 'arrayType' || !isUndefined(init) || escaped.returns.length === 0) return;
  const edits = [editor.remove(declaration), ...usesThroughPointer(scene, binding)];
  const taken = new Set<string>();
  // A slice is the usual parameter, but it can't stand for the whole array.
  const isWhole = edits.some(({ text }) => text === '.*') || type.sentinel;
  const parameter = `${binding.name}: ${isWhole ? `*${tree.textOf(type)}` : `[]${tree.textOf(type.child)}`}`;
  const passed = addParameter(scene, home, parameter, (call) => {
    const result = receivingDeclaration(scene, call)?.name.name;
    const wanted = result ? `${result}_${binding.name}` : binding.name;
    const key = `${tree.functionOf(call)?.start} ${wanted}`;
    const name = bindings.fresh(taken.has(key) ? `${wanted}_${taken.size + 1}` : wanted, call);
    taken.add(taken.has(key) ? name : key);
    // Another file doesn't see the names that the type is written with.
    const known = tree.fileOf(call) === tree.fileOf(home) ? null : typing.bound(binding);
    const room = `var ${name}: ${known ? friendlyName(known) : tree.textOf(type)} = undefined;`;
    edits.push(...editor.before(tree.statementOf(call) ?? call, [room]));
    return `&${name}`;
  });
  if (typing.callsOf(home).length === 0) return;
  yield {
    summary: say`Let the caller pass <${binding.name}> in, so that it outlives the call.`,
    edits: [...edits, ...passed],
  };
}

export function* returnByValue(scene: Scene): Iterable<Candidate> {
  const { tree, bindings, typing, editor } = scene;
  const escaped = escapedLocal(scene);
  if (!escaped) return;
  const { binding, declaration, home, returns } = escaped;
  const { returnType } = home.proto;
  const type = typing.bound(binding);
  const isSlice = returnType.kind === 'pointerType' && returnType.size === 'slice';
  if (returnType.kind !== 'pointerType' || !type || returns.length !== 1 || !returns[0].value) return;
  const [{ value }] = returns;
  const alias = value.kind === 'identifier' ? bindings.rootOf(value) : undefined;
  const aliasDeclaration = alias && bindings.usesOf(alias).length === 1 ? declarationOf(alias) : null;
  const pointer = aliasDeclaration?.init ?? value;
  const isWhole = pointer.kind === 'slice' && !pointer.to && tree.textOf(pointer.from) === '0';
  const target = pointer.kind === 'addressOf' ? pointer.operand : isWhole ? pointer.object : null;
  if (target?.kind !== 'identifier' || target.name !== binding.name) return;
  const edits = [
    editor.replace(returnType, isSlice ? friendlyName(type) : tree.textOf(returnType.child)),
    editor.replace(value, binding.name),
    ...(aliasDeclaration ? [editor.remove(aliasDeclaration)] : []),
  ];
  const results: VarDecl[] = [];
  for (const call of typing.callsOf(home)) {
    const [parent, result] = [tree.parentOf(call), receivingDeclaration(scene, call)];
    const held = result && bindings.declaredBy(result);
    if (parent?.kind === 'deref') edits.push({ start: call.end, end: parent.end, text: '' });
    if (!result || !held) continue;
    results.push(result);
    if (result.type) edits.push({ start: result.name.pos + held.name.length, end: result.type.end, text: '' });
    for (const use of bindings.usesOf(held)) {
      const around = tree.parentOf(use);
      if (around?.kind === 'deref') edits.push(editor.replace(around, held.name));
      else if (!isFollowed(scene, use) && around?.kind !== 'for') edits.push(insert(use.start, '&'));
    }
  }
  // The compiler insists on `const` for what is never changed, and the check tells which those are.
  const summary = say`Return <${binding.name}> itself, and not a pointer to it.`;
  const mutable = results.filter(({ isConst }) => isConst).map((result) => editor.keyword(result, 'const', 'var'));
  const constant = declaration.isConst ? [] : [editor.keyword(declaration, 'var', 'const')];
  for (const own of [[], constant])
    for (const theirs of [[], mutable]) yield { summary, edits: [...edits, ...own, ...theirs] };
}

/** The function's body, writing to `self` what it used to return. */
function builtInPlace(code: Code, escaped: Escaped, self: string): Edit[] | null {
  const { tree, bindings, editor } = code;
  const { binding, declaration, home, returns } = escaped;
  const [exit] = returns;
  const { value } = exit;
  if (returns.length !== 1 || home.body?.statements.at(-1) !== exit || !declaration.init) return null;
  const init = tree.textOf(declaration.init);
  if (value?.kind === 'identifier' && value.name === binding.name) {
    const uses = usesThroughPointer(code, binding).filter(({ start }) => start < exit.start);
    const start = isUndefined(declaration.init)
      ? editor.remove(declaration)
      : editor.replace(declaration, `${self}.* = ${init}`);
    return [start, ...uses, editor.remove(exit)];
  }
  if (value?.kind !== 'structInit') return null;
  const kept = value.fields.find((field) => field.value.kind === 'identifier' && field.value.name === binding.name);
  if (!kept) return null;
  const renamed = bindings.usesOf(binding).map((use) => editor.replace(use, `${self}.${kept.name}`));
  const others = value.fields.filter((field) => field !== kept);
  const container = tree.parentOf(home);
  const hasDefaults = container?.kind !== 'containerDecl' || container.fields.length !== value.fields.length;
  const later = others.map(({ name }) => `, .${name} = undefined`).join('');
  const assignments = others.map((field) => `${self}.${field.name} = ${editor.render(field.value, renamed)};`);
  return [
    editor.replace(
      declaration,
      hasDefaults ? `${self}.* = .{ .${kept.name} = ${init}${later} }` : `${self}.${kept.name} = ${init}`,
    ),
    ...renamed.filter(({ start }) => start < exit.start),
    editor.rewrite(exit, assignments),
  ];
}

/** A value that points into itself can't be returned, since returning copies it. */
export function* initialiseInPlace(scene: Scene): Iterable<Candidate> {
  const { tree, bindings, typing, editor } = scene;
  const escaped = escapedLocal(scene);
  if (!escaped || escaped.returns.length === 0) return;
  const { binding, home, returns } = escaped;
  const self = returns[0].value?.kind === 'identifier' ? binding.name : bindings.fresh('self', home);
  const edits = builtInPlace(scene, escaped, self);
  if (!edits) return;
  const { returnType: whole, params } = home.proto;
  const returnType = whole.kind === 'errorUnionType' ? whole.payload : whole;
  const open = tree.text.indexOf('(', home.name.pos);
  edits.push(
    editor.addToList(params, open, 0, `${self}: *${tree.textOf(returnType)}`),
    editor.replace(returnType, 'void'),
  );
  const { root } = tree.fileOf(home);
  const isMethod = tree.parentOf(home) !== root || root.fields.length > 0;
  for (const call of typing.callsOf(home)) {
    const result = receivingDeclaration(scene, call);
    if (!result?.init || receiversOf(call, home) > 0) return;
    const { name } = result.name;
    const qualifier = call.callee.kind === 'fieldAccess' ? tree.textOf(call.callee.object) : null;
    const returned = `${qualifier ? `${qualifier}.` : ''}${tree.textOf(returnType)}`;
    const type = result.type ? tree.textOf(result.type) : (isMethod && qualifier) || returned;
    const target = isMethod
      ? editor.replace(call.callee, `${name}.${home.name.name}`)
      : editor.addToList(call.args, call.pos, 0, `&${name}`);
    const lines = [`var ${name}: ${type} = undefined;`, `${editor.render(result.init, [target])};`];
    edits.push(editor.rewrite(result, lines));
  }
  yield {
    summary: say`Let <${home.name.name}()> initialise the caller's variable in place, so that nothing is copied.`,
    edits,
  };
}

/** Parsed JSON lives in the `Parsed` around it, so that is what the caller needs. */
export function* returnParsed(scene: Scene): Iterable<Candidate> {
  const { tree, bindings, typing, editor } = scene;
  const site = endingOf(scene)?.site;
  const ender = site?.deferral === 'defer' ? methodCall(tree.own(site)) : null;
  const binding = ender ? bindings.rootOf(ender.receiver) : undefined;
  const [parse, deferral] = [declarationOf(binding)?.init, ender && tree.parentOf(ender.call)];
  const home = parse && tree.functionOf(parse);
  if (!binding || !parse || deferral?.kind !== 'defer' || home?.kind !== 'fnDecl') return;
  if (typing.stdCallee(coreOf(parse)) !== 'parseFromSlice') return;
  const results = tree
    .all('return', home)
    .flatMap(({ value }) =>
      value?.kind === 'fieldAccess' && bindings.rootOf(value.object) === binding ? [value] : [],
    );
  const { returnType } = home.proto;
  const payload = returnType.kind === 'errorUnionType' ? returnType.payload : returnType;
  const edits = [
    editor.replace(payload, `std.json.Parsed(${tree.textOf(payload)})`),
    editor.keyword(deferral, 'defer', 'errdefer'),
    ...results.map((value) => editor.replace(value, binding.name)),
  ];
  for (const call of typing.callsOf(home)) {
    const result = receivingDeclaration(scene, call);
    if (!result?.init) return;
    const name = bindings.fresh(`parsed_${result.name.name}`, result);
    const lines = [`const ${name} = ${tree.textOf(result.init)};`, `defer ${name}.deinit();`];
    edits.push(...editor.before(result, lines), editor.replace(result.init, `${name}.value`));
  }
  yield {
    summary: say`Return the whole of <${binding.name}>, which owns the value's memory, for the caller to release.`,
    edits,
  };
}
