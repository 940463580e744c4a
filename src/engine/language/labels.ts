/** Declarations and types, written out for the reader. */
import type { ZigFile } from '../sema/files.ts';
import type { FnDecl, Span } from '../syntax/ast.ts';
import { spellName } from '../syntax/index.ts';
import { Scanner } from '../syntax/scanner.ts';
import { friendlyName } from '../trace/type-names.ts';
import { attempt } from './attempt.ts';
import { standInsAt } from './locals.ts';
import type { Named } from './named.ts';
import type { Site } from './sites.ts';

/** On one line, and without comments. */
export function asWritten({ source }: ZigFile, { start, end }: Span): string {
  let text = '';
  for (const token = new Scanner(source.text, start); token.start < end && token.tag !== 'eof'; token.next())
    if (token.tag !== 'docComment') text += (text && token.start > token.previousEnd ? ' ' : '') + token.spelling();
  return text;
}

export interface SignatureParts {
  params: string[];
  result: string;
}

export function signatureParts(file: ZigFile, { proto }: FnDecl): SignatureParts {
  const params = proto.params.map((param) => asWritten(file, param));
  return {
    params: proto.isVariadic ? [...params, '...'] : params,
    result: (proto.infersErrors ? '!' : '') + asWritten(file, proto.returnType),
  };
}

export const joinSignature = ({ params, result }: SignatureParts): string => `(${params.join(', ')}) ${result}`;

export function writtenType({ origin }: Named): string | undefined {
  const type = origin?.node?.kind !== 'fnDecl' && origin?.node?.type;
  return type ? asWritten(origin.file, type) : undefined;
}

/** Its type as seen from `site`: the one that was worked out, unless a stand-in may have gone into that. */
export function typeLabel(site: Site, named: Named): string | undefined {
  const type = standInsAt(site) === 'values' ? undefined : named.value()?.type;
  return (type && attempt(() => friendlyName(type))) || writtenType(named);
}

/** With `@"…"` where it needs that. */
export function labelOf(name: string): string {
  const spelled = spellName(name);
  return new Scanner(spelled).tag === 'identifier' ? spelled : `@"${spelled}"`;
}
