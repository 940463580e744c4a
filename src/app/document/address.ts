/** The link in the page's own address. */
import { decodeLink, describeDamage } from '../../share/link.ts';
import type { Snippet } from '../../share/snippet.ts';
import { setDocument } from './state.ts';

/** The playground's address, also when asked from the embedded viewer. */
export const SITE = new URL('.', location.href).href;

/** Opens the address's link, if it has one. */
export function openAddress(open: (snippet: Snippet) => void): boolean {
  const link = decodeLink(location.hash);
  if (!link) return false;
  const { snippet, damage } = link;
  open(snippet);
  setDocument({ linkTrouble: damage ? describeDamage(damage, snippet.code) : null });
  return true;
}

export function reportTrouble(linkTrouble: string): void {
  setDocument({ linkTrouble });
}
