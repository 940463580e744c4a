import type { Snippet } from './snippet.ts';

/** An entry of the gallery. */
export interface Walkthrough {
  /** The stem of its files in `public/examples`. */
  name: string;
  section: string;
  /** Further words to find it by. */
  keywords: string;
  /** The kinds of its findings, in order. */
  shows: string[];
  snippet: Snippet;
}

/** What people call the kinds of findings. */
const EVERYDAY_NAMES: Partial<Record<string, string>> = {
  'use-after-return': 'dangling pointers lifetimes',
  'use-after-free': 'dangling pointers lifetimes',
  'use-after-scope': 'dangling pointers lifetimes',
  leak: 'memory leaks',
};

/** Those in which every word of the query occurs; in the notes and code only if none has it in its description. */
export function search(gallery: Walkthrough[], query: string): Walkthrough[] {
  const words = query.toLowerCase().split(/\s+/);
  const described = ({ section, keywords, shows, snippet: { lesson } }: Walkthrough): (string | undefined)[] => [
    lesson?.title,
    lesson?.intro,
    section,
    keywords,
    lesson?.exercise && 'exercise',
    ...shows.flatMap((kind) => [kind, EVERYDAY_NAMES[kind]]),
  ];
  const whole = (each: Walkthrough): (string | undefined)[] => [
    ...described(each),
    each.snippet.code,
    ...(each.snippet.lesson?.notes.map(({ text }) => text) ?? []),
  ];
  const matching = (textsOf: typeof described): Walkthrough[] =>
    gallery.filter((each) => words.every((word) => textsOf(each).join(' ').toLowerCase().includes(word)));
  const best = matching(described);
  return best.length > 0 ? best : matching(whole);
}
