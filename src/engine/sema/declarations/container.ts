/** `struct`, `union`, `enum` and `opaque` declarations, and which of them are the same type. */
import type { ContainerDecl, Node } from '../../syntax/ast.ts';
import { referencedNames, refersTo } from '../../syntax/index.ts';
import { tupleType, typeBase } from '../../types/construct.ts';
import { layoutOf } from '../../types/layout.ts';
import type { ContainerBase, ContainerType, StructType, Type } from '../../types/type.ts';
import { keyOf } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { statement } from '../control/block.ts';
import { CompileError } from '../errors.ts';
import { COMPTIME_KEYWORD, expectComptime, expectType } from '../expression.ts';
import { isStepped, type ZigFile } from '../files.ts';
import { isConstant } from '../operand.ts';
import { capturesOf, type Captured } from '../recording/locals.ts';
import { enclosingNamespace, type Scope } from '../scope.ts';
import type { Session } from '../session.ts';
import { checkFieldType } from '../types/validity.ts';
import { reachesComptimeVariable } from '../values/comptime-memory.ts';

import type { Decl } from './decl.ts';
import { resolve } from './loops.ts';
import { Namespace, type Naming } from './namespace.ts';
import { enumShapeOf, structShapeOf, unionShapeOf } from './shapes.ts';

/** Stands for the comptime values from outside that the container's text mentions. Adds their scopes to `captured`. */
function captureKey(cx: Context, node: ContainerDecl, captured: Captured[]): string {
  let key = '';
  for (let outer: Scope | null = cx.scope; outer; outer = outer.parent) {
    if (outer.kind === 'container') {
      const { namespace } = outer;
      if (!namespace.isGeneric) break;
      if (!namespace.declares(referencedNames(node))) continue;
      captured.push(outer);
      key += `#${namespace.type.id};`;
    } else if (outer.kind === 'local' && refersTo(node, outer.name)) {
      const { operand, place } = outer;
      if (
        cx.isStrict &&
        !place.inMemory &&
        isConstant(operand) &&
        !cx.allows('escapingComptimeVariables') &&
        reachesComptimeVariable(operand.value)
      )
        cx.failFor({ code: 'comptime-var-escapes' }, 'captured value contains reference to comptime var');
      captured.push(outer);
      key += `${operand.type.id}=${isConstant(operand) ? keyOf(operand.value) : ''};`;
    }
  }
  return key;
}

function namingOf(cx: Context, node: Node, keyword: string): Naming {
  const { typeNaming, activation } = cx;
  if (typeNaming?.node === node && node.kind !== 'structInit') {
    if (typeNaming.name !== null)
      return {
        baseName: typeNaming.name,
        args: null,
        localTo: cx.scope.kind === 'container' && !activation ? null : cx.ownerName,
      };
    if (activation) return { baseName: cx.ownerName, args: activation.args, localTo: null };
  }
  // The types from one text get different numbers, except in std, where the count would depend on earlier snippets.
  const suffix = `__${keyword}_${node.pos + (cx.isStrict ? cx.session.countTypesAt(node) : 0)}`;
  return {
    baseName: cx.ownerName + suffix,
    args: null,
    localTo: null,
    suffix: cx.isInFields ? suffix : undefined,
    writtenIn: activation?.func.name,
    isAnonymous: true,
  };
}

/** The namespace of a type that `node` makes, by declaring or reifying it. */
export function namespaceAt(cx: Context, node: Node, keyword: string): Namespace {
  const overlays = cx.file.origin === 'std' ? enclosingNamespace(cx.scope).overlays : [];
  return new Namespace(cx.session, cx.file, node, cx.scope, namingOf(cx, node, keyword), overlays);
}

/** Completes a container type, and ties it to its namespace. */
export function containerIn<Made extends ContainerType>(
  namespace: Namespace,
  rest: Omit<Made, keyof ContainerBase>,
): Made {
  const base: ContainerBase = Object.assign(typeBase(), { origin: namespace, name: () => namespace.name() });
  return (namespace.type = Object.assign({}, rest, base) as Made);
}

/** A type that contains itself, or a bad default, is an error even if nothing asks for the size or the default. */
function checkWhole(type: ContainerType): void {
  layoutOf(type);
  try {
    if (type.kind === 'struct') for (const field of type.shape().fields) field.defaultValue();
  } catch (error) {
    // What only we can't evaluate waits until it is used.
    if (!(error instanceof CompileError) || error.outcome === 'compile-error') throw error;
  }
}

function lazyShape<Shape>(
  namespace: Namespace,
  file: ZigFile,
  node: ContainerDecl,
  make: (cx: Context) => Shape,
): () => Shape {
  let shape: Shape | null = null;
  return () => {
    if (shape) return shape;
    const cx = namespace.comptimeContext(file, node, 'types must be comptime-known');
    cx.ownerName = namespace.baseName;
    cx.isInFields = true;
    shape = resolve({ subject: namespace, describe: () => `type '${namespace.name()}'`, cx }, () => make(cx));
    if (cx.isStrict) cx.session.snippet.pending.push(() => cx.session.within(cx, () => checkWhole(namespace.type)));
    return shape;
  };
}

function makeType(namespace: Namespace, file: ZigFile, node: ContainerDecl): ContainerType {
  const containerLayout = node.layout;
  switch (node.keyword) {
    case 'struct': {
      const shape = lazyShape(namespace, file, node, (cx) => structShapeOf(cx, node, namespace));
      return containerIn<StructType>(namespace, { kind: 'struct', containerLayout, isTuple: false, shape });
    }
    case 'union': {
      const isTagged = node.hasAutoTag || (node.argument !== null && node.layout === 'auto');
      const shape = lazyShape(namespace, file, node, (cx) => unionShapeOf(cx, node, namespace));
      return containerIn<ContainerType & { kind: 'union' }>(namespace, {
        kind: 'union',
        containerLayout,
        isTagged,
        shape,
      });
    }
    case 'enum': {
      const shape = lazyShape(namespace, file, node, (cx) => enumShapeOf(cx, node));
      return containerIn<ContainerType & { kind: 'enum' }>(namespace, { kind: 'enum', shape });
    }
    case 'opaque':
      return containerIn(namespace, { kind: 'opaque' });
  }
}

/** The user's `comptime` blocks, exports and tests are analysed whether or not anything names them. */
function scheduleMembers(namespace: Namespace, node: ContainerDecl): void {
  const { session, file } = namespace;
  if (namespace.stdFile !== null) return;
  const passage = session.current?.userPassage;
  const reachedAt = passage ? passage.file.source.locationOf(passage.at.pos) : file.source.locationOf(0);
  const { modules, testFilter, tests } = session.snippet;
  for (const func of session.isTest && file.module === modules.root ? namespace.tests() : []) {
    const isUnnamed = func.node.name === null;
    if (testFilter.length === 0 || (!isUnnamed && testFilter.some((text) => func.name.includes(text))))
      tests.push({ func, location: func.location ?? reachedAt });
    // Such a test is there to bring in other files, whose tests may match.
    else if (isUnnamed) session.reach(func, passage ?? null);
  }
  for (const decl of node.decls) {
    const cx = namespace.comptimeContext(file, decl, COMPTIME_KEYWORD);
    const schedule = (work: () => unknown): (() => void) => {
      const scheduled = (): unknown => session.within(cx, work);
      session.snippet.pending.push(scheduled);
      return scheduled;
    };
    if (decl.kind === 'comptimeDecl')
      session.snippet.comptimeBlocks.add(schedule(() => cx.guard(() => statement(cx, decl.body))));
    else if ((decl.kind === 'fnDecl' || decl.kind === 'varDecl') && decl.linkage === 'export') {
      const find = (): Decl => namespace.find(decl.name.name, file.origin)!;
      session.snippet.exports.set(decl.name.name, () => find().place());
      schedule(() => (decl.kind === 'fnDecl' ? find().place().address(cx) : find().place()));
    }
  }
}

function declareTuple(cx: Context, node: ContainerDecl): StructType {
  return tupleType(
    node.fields.map((field) => {
      const type = expectType(cx, field.type ?? cx.failAt(field, 'expected type expression'));
      cx.locate(field, () => checkFieldType(cx, type, 'tuple', 'auto'));
      return { type, value: field.isComptime && field.value ? expectComptime(cx, field.value, type).value : undefined };
    }),
  );
}

export function declareContainer(cx: Context, node: ContainerDecl): Type {
  if (node.keyword === 'struct' && node.fields.some((field) => field.name === null)) return declareTuple(cx, node);
  const captured: Captured[] = [];
  const declared = cx.session.typeAt(node, captureKey(cx, node, captured), () => {
    const namespace = namespaceAt(cx, node, node.keyword);
    if (isStepped(cx.file)) namespace.captures = capturesOf(captured);
    const type = makeType(namespace, cx.file, node);
    scheduleMembers(namespace, node);
    return type;
  });
  cx.log.noteType(cx, declared);
  return declared;
}

/** `layers` are a file and its overlays, in order of precedence. */
export function declareFile(session: Session, name: string, layers: readonly ZigFile[]): StructType {
  const own = layers.filter((layer) => layer.origin !== 'legacy');
  const base = own.at(-1) ?? layers[layers.length - 1];
  const namespace = new Namespace(
    session,
    base,
    base.root,
    null,
    { baseName: name, args: null, localTo: null },
    layers.filter((layer) => layer !== base),
  );
  const withFields = own.find((layer) => layer.root.fields.length > 0) ?? base;
  const type = makeType(namespace, withFields, withFields.root) as StructType;
  scheduleMembers(namespace, base.root);
  return type;
}
