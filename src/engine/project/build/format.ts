/** As much of `std.fmt` as names and paths need. */
import { checkLength } from './operators.ts';
import { fieldOf, listOf, Tag, UNKNOWN, type Value } from './values.ts';

const PLACEHOLDER = /\{\{|\}\}|\{(?:(\d+)|\[(\w+)\])?[?!]?([a-zA-Z]*)(?::(?:(.)?([<^>]))?(\d*))?\}|[{}]/gs;

function spellVersion(version: Value): string | null {
  const [major, minor, patch, pre, build] = ['major', 'minor', 'patch', 'pre', 'build'].map((name) =>
    fieldOf(version, name),
  );
  if ([major, minor, patch].some((part) => typeof part !== 'bigint')) return null;
  return `${major}.${minor}.${patch}${typeof pre === 'string' ? `-${pre}` : ''}${typeof build === 'string' ? `+${build}` : ''}`;
}

function spell(value: Value, specifier: string): string | null {
  if (typeof value === 'string') return specifier === 's' ? value : null;
  if (typeof value === 'bigint')
    return specifier === 'c' ? String.fromCharCode(Number(value)) : value.toString(specifier === 'x' ? 16 : 10);
  if (value instanceof Tag) return specifier === 't' ? value.name : null;
  return typeof value === 'boolean' || value === null ? String(value) : spellVersion(value);
}

export function format(template: Value, args: Value): Value {
  if (typeof template !== 'string') return UNKNOWN;
  let next = 0;
  let isKnown = true;
  const text = template.replace(PLACEHOLDER, (whole, ...groups: (string | undefined)[]) => {
    if (whole === '{{' || whole === '}}') return whole[0];
    const [index, name, specifier = '', fill, side, digits = ''] = groups;
    const shown = spell(name ? fieldOf(args, name) : listOf(args)?.[Number(index ?? next++)], specifier);
    isKnown &&= shown !== null && whole.length > 1 && side !== '^';
    const [width, padding] = [checkLength(Number(digits)), fill ?? (!side && digits.startsWith('0') ? '0' : ' ')];
    return (side === '<' ? shown?.padEnd(width, padding) : shown?.padStart(width, padding)) ?? '';
  });
  checkLength(text.length);
  return isKnown ? text : UNKNOWN;
}
