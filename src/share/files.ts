/** The program's other files, between their bytes and their shared form. */
import { decodeUtf8 } from '../viz/pure.ts';
import type { SharedFile } from './snippet.ts';

/** The text, if the bytes are UTF-8. */
export function textOrBytes(bytes: Uint8Array): string | Uint8Array {
  return decodeUtf8(bytes) ?? bytes;
}

/** A draft is written on every keystroke, and its files seldom change. */
const encoded = new WeakMap<Uint8Array, string>();

export function shareFile(name: string, content: string | Uint8Array): SharedFile {
  if (typeof content === 'string') return { name, text: content };
  const base64 = encoded.get(content) ?? btoa(Array.from(content, (byte) => String.fromCharCode(byte)).join(''));
  encoded.set(content, base64);
  return { name, base64 };
}

export function contentOf(file: SharedFile): string | Uint8Array {
  return 'text' in file ? file.text : Uint8Array.from(atob(file.base64), (character) => character.charCodeAt(0));
}

export const baseOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** `wanted`, with a number before its extension if it is taken. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = wanted.replace(/(\.[^./]*)?$/, `${number}$1`);
  return name;
}
