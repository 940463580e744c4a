/** What can follow a dot. Names are read from the tree, so a type that doesn't compile still has them. */
import type { Operand } from '../ir/instructions.ts';
import { namespaceOf, type Namespace } from '../sema/declarations/namespace.ts';
import { expectType } from '../sema/expression.ts';
import type { ZigFile } from '../sema/files.ts';
import { constant, placeholder } from '../sema/operand.ts';
import { manyPointerOf } from '../sema/values/pointers.ts';
import { unwrappedType } from '../sema/values/wrappers.ts';
import type { ContainerField, Declaration, Node } from '../syntax/ast.ts';
import { isSinglePointer, isSlice, isTuple, throughPointer } from '../types/classify.ts';
import { USIZE, VOID_TYPE } from '../types/construct.ts';
import type { Type } from '../types/type.ts';
import { attempt, once } from './attempt.ts';
import { declarationNamed, functionOf, typeIn, type Named } from './named.ts';

const isNamed = (decl: Declaration) => decl.kind === 'varDecl' || decl.kind === 'fnDecl';

/**
 * With those that the layers of an older release add. Of a host overlay's, only the public functions count: the packs
 * drop the functions that those replace, and the rest is ours and no part of std.
 */
export function declarationsOf(namespace: Namespace): Named[] {
  const { node, file, overlays, path } = namespace;
  const own = node.kind === 'containerDecl' ? node.decls.filter(isNamed) : [];
  const byName = new Map(own.map((decl) => [decl.name.name, declarationNamed(namespace, file, decl)]));
  const prefix = path && `${path}.`;
  for (const overlay of overlays.toReversed()) {
    for (const decl of overlay.root.decls.filter(isNamed)) {
      const name = decl.name.name.slice(prefix.length);
      const counts =
        overlay.origin === 'legacy' || (decl.kind === 'fnDecl' && decl.isPublic && !path && !byName.has(name));
      if (counts && decl.name.name.startsWith(prefix) && !name.includes('.'))
        byName.set(name, declarationNamed(namespace, overlay, decl, { name, pos: decl.name.pos }));
    }
  }
  byName.delete('');
  return [...byName.values()];
}

/** The type that `node` names, where the declarations of `namespace` are in scope. */
export function typeWithin(namespace: Namespace, file: ZigFile, node: Node): Type | null {
  const cx = namespace.comptimeContext(file, node);
  return attempt(() => namespace.session.within(cx, () => expectType(cx, node)));
}

const unwritten = (name: string, type: Type): Named => ({
  name,
  role: 'field',
  origin: null,
  owner: null,
  value: () => placeholder(type),
});

function writtenFields(type: Type): { owner: Namespace | null; fields: Map<string, ContainerField> } {
  // A union's own tag is written with it.
  const union = type.kind === 'enum' ? type.origin?.parent : null;
  const owner = namespaceOf(type) ?? (union ? namespaceOf(union) : null);
  const fields = owner?.node.kind === 'containerDecl' ? owner.node.fields : [];
  return { owner, fields: new Map(fields.map((field) => [field.name?.name ?? '', field])) };
}

/** A struct's or a union's fields, or an enum's tags. */
export function fieldsOf(type: Type): Named[] {
  if (type.kind !== 'struct' && type.kind !== 'union' && type.kind !== 'enum') return [];
  const { owner, fields } = writtenFields(type);
  const shape = attempt(() => type.shape());
  const valueOf = (name: string): Operand | null => {
    const index = shape?.indexOf.get(name) ?? -1;
    if (shape) return 'values' in shape ? constant(type, shape.values[index]) : placeholder(shape.fields[index].type);
    if (type.kind === 'enum') return placeholder(type);
    const node = fields.get(name)?.type;
    const declared = node && owner ? typeWithin(owner, owner.file, node) : VOID_TYPE;
    return declared && placeholder(declared);
  };
  return [...(shape?.indexOf ?? fields).keys()]
    .filter((name) => name !== '')
    .map((name) => {
      const node = fields.get(name);
      const origin = owner && node ? { file: owner.file, pos: node.pos, node } : null;
      return { name, role: type.kind === 'enum' ? 'tag' : 'field', origin, owner, value: once(() => valueOf(name)) };
    });
}

/** Those of `Type.name`, and of `.name` where a `Type` is wanted. */
export function membersOfType(type: Type): Named[] {
  const namespace = namespaceOf(type);
  const hasTags = type.kind === 'enum' || (type.kind === 'union' && type.isTagged);
  const tags = hasTags ? fieldsOf(type).map((field): Named => ({ ...field, role: 'tag' })) : [];
  const values = type.kind === 'union' ? tags.map((tag) => ({ ...tag, value: () => placeholder(type) })) : tags;
  return [...values, ...(namespace ? declarationsOf(namespace) : [])];
}

/** Those of `value.name`: fields, and all declarations, whether or not they are methods. */
export function membersOfValue(outer: Type): Named[] {
  const type = throughPointer(outer);
  if (isSlice(type)) return [unwritten('len', USIZE), unwritten('ptr', manyPointerOf(type))];
  if (isTuple(type)) return [unwritten('len', USIZE)];
  if (type.kind === 'array') {
    const pointer = isSinglePointer(outer) && manyPointerOf({ ...outer, child: type.child, sentinel: type.sentinel });
    return [unwritten('len', USIZE), ...(pointer ? [unwritten('ptr', pointer)] : [])];
  }
  const namespace = namespaceOf(type);
  return [...(type.kind === 'enum' ? [] : fieldsOf(type)), ...(namespace ? declarationsOf(namespace) : [])];
}

export function membersOf(object: Operand): Named[] {
  const named = typeIn(object);
  return named ? membersOfType(named) : membersOfValue(object.type);
}

/** The function that a declaration is, or is another name for. It analyses nothing else, which might fetch much of std. */
export function declaredFunction(named: Named): Pick<Named, 'origin' | 'owner'> | null {
  const node = named.origin?.node;
  if (node?.kind === 'fnDecl') return named;
  const isAlias = node?.kind === 'varDecl' && node.init?.kind === 'identifier';
  const func = isAlias ? functionOf(named.value()) : null;
  return func?.node.kind === 'fnDecl' ? { owner: func.namespace, origin: { ...func, pos: 0, node: func.node } } : null;
}

export function isMethod(named: Named, self: Type): boolean {
  const { origin, owner } = declaredFunction(named) ?? {};
  const first = origin?.node?.kind === 'fnDecl' && origin.node.proto.params.at(0);
  if (!first || !owner) return false;
  const type = first.type && typeWithin(owner, origin.file, first.type);
  return !first.type || (type !== null && throughPointer(unwrappedType(type)) === self);
}

/** Whether code in `file` may name it. */
export function isUsableFrom(file: ZigFile, { origin }: Named): boolean {
  const node = origin?.node;
  if (!node || node.kind === 'containerField') return true;
  const isWithdrawn = node.kind === 'varDecl' && node.init?.kind === 'builtinCall' && node.init.name === 'compileError';
  return !isWithdrawn && (node.isPublic || origin.file === file);
}
