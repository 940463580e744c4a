/** What there is to say of the name under the pointer. */
import { namespaceOf } from '../sema/declarations/namespace.ts';
import { friendlyName } from '../trace/type-names.ts';
import { isContainer } from '../types/classify.ts';
import { primitiveType } from '../types/construct.ts';
import type { Type } from '../types/type.ts';
import type { Declared, Description } from './api.ts';
import { attempt } from './attempt.ts';
import { BUILTINS } from './builtins.ts';
import { aliasedAt, aliasedFunction, declaredAt } from './declared.ts';
import { joinSignature, labelOf, signatureParts, typeLabel } from './labels.ts';
import { standInsAt } from './locals.ts';
import { typeIn, type Named } from './named.ts';
import type { Site } from './sites.ts';
import { typeLayout } from './type-layout.ts';
import { wordAt } from './words.ts';
import type { Workspace } from './workspace.ts';

/** The doc comment is that of the first of `declared` that has one. */
type Found = Description & { declared: (Declared | undefined)[] };

function definitionOf(named: Named, type: Type): string {
  const namespace = namespaceOf(type);
  const isOwn = namespace && (!namespace.parent || (namespace.baseName === named.name && !namespace.args));
  if (!isOwn || !isContainer(type)) return friendlyName(type);
  if (!namespace.parent) return `@import("${namespace.file.path === 'std.zig' ? 'std' : namespace.file.path}")`;
  const layout = 'containerLayout' in type && type.containerLayout !== 'auto' ? `${type.containerLayout} ` : '';
  return layout + (type.kind === 'union' && type.isTagged ? 'union(enum)' : type.kind);
}

function declarationOf(site: Site, named: Named): string {
  const name = labelOf(named.name);
  const { origin } = aliasedFunction(named) ?? named;
  if (origin?.node?.kind === 'fnDecl') return `fn ${name}${joinSignature(signatureParts(origin.file, origin.node))}`;
  const head = named.role === 'const' || named.role === 'var' ? `${named.role} ${name}` : name;
  const type = named.role === 'const' && standInsAt(site) !== 'values' && typeIn(named.value());
  if (type) return `${head} = ${definitionOf(named, type)}`;
  const label = typeLabel(site, named);
  return label ? `${head}: ${label}` : head;
}

/** A type's parts are listed for the type; for a value, the diagram shows them. */
function layoutAt(site: Site, type: Type | null | undefined, isWhole: boolean): Description['layout'] {
  const isFile = type?.kind === 'struct' && type.origin?.parent === null && type.shape().fields.length === 0;
  const layout = type && !isFile && standInsAt(site) === 'none' ? typeLayout(type) : null;
  return layout ? (isWhole ? layout : { ...layout, rows: [], isOrderOpen: false }) : undefined;
}

/** `ArrayList` in `ArrayList(u8)` stands for the type that the call makes. */
function typeMadeBy(site: Site): Type | null {
  const { parent } = site;
  return parent?.is('call') && parent.node.callee === site.node ? typeIn(parent.value()) : null;
}

export function describeAt(workspace: Workspace, top: Site, offset: number): Found | null {
  const word = wordAt(top, offset);
  if (!word) {
    const isOnName = ({ node }: Site): boolean =>
      node.kind === 'builtinCall' && offset <= node.pos + node.name.length + 1;
    const node = top.inwards(offset).find(isOnName)?.node;
    const builtin = node?.kind === 'builtinCall' && BUILTINS.get(node.name);
    if (!builtin) return null;
    const at = workspace.stretch(top.file, node.pos, node.pos + node.name.length + 1);
    return { at, declaration: `@${node.name}${joinSignature(builtin)}`, doc: builtin.doc, declared: [] };
  }
  const { site } = word;
  const at = workspace.stretch(site.file, word.start, word.end);
  const named = word.meaning();
  if (!named) {
    const type = word.use === 'plain' && primitiveType(word.name);
    return type ? { at, declaration: word.name, layout: typeLayout(type) ?? undefined, declared: [] } : null;
  }
  const value = named.value();
  const type = typeIn(value) ?? typeMadeBy(site);
  return {
    at,
    declaration: declarationOf(site, named),
    layout: attempt(() => layoutAt(site, type ?? value?.type, type !== null)) ?? undefined,
    // The comment above a function isn't about its parameters.
    declared: named.origin?.node ? [declaredAt(workspace, named), aliasedAt(workspace, named)] : [],
  };
}
