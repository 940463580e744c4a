/** Declarations and types, written out for the reader. */
import type { ZigFile } from '../sema/files.ts';
import type { FnDecl, Span } from '../syntax/ast.ts';
import { spellName } from '../syntax/index.ts';
import { Scanner } from '../syntax/scanner.ts';
import { KEYWORDS, type Tag } from '../syntax/tokens.ts';
import { friendlyName } from '../trace/type-names.ts';
import { attempt } from './attempt.ts';
import { standInsAt } from './locals.ts';
import type { Named } from './named.ts';
import type { Site } from './sites.ts';

const SPACE_AFTER: ReadonlySet<Tag> = new Set([',', '=', '=>', 'fn', 'if', 'switch', 'else', 'struct', 'const']);
const SPACE_BEFORE: ReadonlySet<Tag> = new Set(['=', '=>', 'else']);

/** On one line, without comments, and with the spaces that std's packs leave out. */
export function asWritten({ source }: ZigFile, { start, end }: Span): string {
  let text = '';
  let previous: Tag = 'eof';
  let brackets = 0;
  for (const token = new Scanner(source.text, start); token.start < end && token.tag !== 'eof'; token.next()) {
    const { tag } = token;
    if (tag === 'docComment') continue;
    const followsHead =
      previous === ')' && (tag === '?' || tag === 'identifier' || tag === 'builtin' || KEYWORDS.has(tag));
    const isSpaced =
      SPACE_AFTER.has(previous) || SPACE_BEFORE.has(tag) || followsHead || (previous === ':' && brackets === 0);
    text += (text && (isSpaced || token.start > token.previousEnd) ? ' ' : '') + token.spelling();
    brackets += Number(tag === '[') - Number(tag === ']');
    previous = tag;
  }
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
