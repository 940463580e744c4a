/** The call that the caret is in, and which of its arguments is being written. */
import { Scanner } from '../syntax/scanner.ts';
import type { Tag } from '../syntax/tokens.ts';
import { friendlyName } from '../trace/type-names.ts';
import type { Type } from '../types/type.ts';
import type { Declared, Signature } from './api.ts';
import { BUILTINS } from './builtins.ts';
import { calleeAt, type Callee } from './calls.ts';
import { aliasedFunction, declaredAt } from './declared.ts';
import { joinSignature, labelOf, signatureParts, type SignatureParts } from './labels.ts';
import { CLOSERS, OPENERS } from './lenient-parser.ts';
import type { Site } from './sites.ts';
import type { Workspace } from './workspace.ts';

interface Bracket {
  tag: Tag;
  start: number;
  /** Where the token before it starts. */
  before: number;
  commas: number;
}

/** Those that are open at `offset`, innermost first, as far out as the statement. */
function openBrackets(text: string, offset: number): Bracket[] {
  const open: Bracket[] = [];
  let before = 0;
  for (const token = new Scanner(text); token.tag !== 'eof' && token.end <= offset; before = token.next()) {
    const { tag, start } = token;
    if (OPENERS.has(tag)) open.push({ tag, start, before, commas: 0 });
    else if (CLOSERS.has(tag)) open.pop();
    else if (tag === ',' && open.length > 0) open[open.length - 1].commas++;
    else if (tag === ';') while ((open.at(-1)?.tag ?? '{') !== '{') open.pop();
  }
  return open.reverse();
}

function signature(name: string, parts: SignatureParts, active: number, skipped = 0): Signature {
  let start = name.length + 1;
  const parameters = parts.params.map((param): [number, number] => {
    start += param.length + ', '.length;
    return [start - param.length - ', '.length, start - ', '.length];
  });
  const isOpenEnded = parts.params.at(-1) === '...';
  return {
    label: name + joinSignature(parts),
    parameters: parameters.slice(skipped),
    active: isOpenEnded ? Math.min(active, parameters.length - skipped - 1) : active,
  };
}

type Found = Signature & { declared?: Declared };

function ofCall(workspace: Workspace, { named, type, isMethod }: Callee, active: number): Found | null {
  const func = named && (aliasedFunction(named) ?? named);
  const [name, origin] = [named ? labelOf(named.name) : 'fn ', func?.origin];
  const declared = func ? declaredAt(workspace, func) : undefined;
  if (origin?.node?.kind === 'fnDecl')
    return { ...signature(name, signatureParts(origin.file, origin.node), active, Number(isMethod)), declared };
  const nameOf = (part: Type | null): string => (part ? friendlyName(part) : 'anytype');
  const parts = type && { params: type.params.map((param) => nameOf(param.type)), result: nameOf(type.returnType) };
  return parts && { ...signature(name, parts, active, Number(isMethod)), declared };
}

export function signatureAt(workspace: Workspace, top: Site, offset: number): Found | null {
  for (const { tag, start, before, commas } of openBrackets(top.file.source.text, offset)) {
    for (const site of top.inwards(start)) {
      const { node } = site;
      if (tag === '{' && node.kind === 'block' && node.pos === start) return null;
      if (site.is('call') && node.pos === start) return ofCall(workspace, calleeAt(site), commas);
      const builtin = node.kind === 'builtinCall' && node.pos === before && BUILTINS.get(node.name);
      if (builtin) return { ...signature(`@${node.name}`, builtin, commas), doc: builtin.doc };
    }
  }
  return null;
}
