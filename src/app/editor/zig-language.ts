import { type HighlightKind, highlightLine } from '../../engine/index.ts';
import { watch } from '../ui/slice.ts';
import { getTheme } from '../ui/theme.ts';
import { editor, languages } from './monaco.ts';

export const ZIG = 'zig';

/** Light, then dark. */
const COLOURS: Partial<Record<HighlightKind, [string, string]>> = {
  keyword: ['8325b5', 'd5a3ff'],
  literal: ['8325b5', 'd5a3ff'],
  builtin: ['1c55bd', '8fb8ff'],
  primitive: ['0a6670', '6fd3dd'],
  number: ['944a00', 'f2b56b'],
  string: ['096b3b', '7fd6a0'],
  comment: ['596179', '9da6bd'],
  invalid: ['b81d27', 'ff9299'],
};

function defineTheme(isDark: boolean): string {
  const name = isDark ? 'wherebytes-dark' : 'wherebytes-light';
  const [paper, ink, muted] = isDark ? ['#191c25', '#e7eaf2', '#9da6bd'] : ['#ffffff', '#1f2330', '#596179'];
  const [line, wash, accent] = isDark ? ['#485068', '#1f2c47', '#8fb8ff'] : ['#c3c9d7', '#e8effd', '#1c55bd'];
  editor.defineTheme(name, {
    base: isDark ? 'vs-dark' : 'vs',
    inherit: false,
    rules: [
      { token: '', foreground: ink.slice(1) },
      ...Object.entries(COLOURS).map(([token, pair]) => ({ token, foreground: pair[Number(isDark)] })),
    ],
    colors: {
      'editor.background': paper,
      'editor.foreground': ink,
      foreground: ink,
      'editorWidget.background': paper,
      'editorWidget.foreground': ink,
      'editorWidget.border': line,
      'editorSuggestWidget.selectedBackground': wash,
      'editorSuggestWidget.selectedForeground': ink,
      'editorSuggestWidget.selectedIconForeground': ink,
      'editorSuggestWidget.focusHighlightForeground': accent,
      'menu.background': paper,
      'menu.foreground': ink,
      'list.highlightForeground': accent,
      'editorLineNumber.foreground': muted,
      'editorLineNumber.activeForeground': ink,
      'editorLineNumber.dimmedForeground': muted,
      ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((depth) => [`editorBracketHighlight.foreground${depth}`, ink])),
    },
  });
  return name;
}

export function registerZig(): void {
  languages.register({ id: ZIG });
  languages.setLanguageConfiguration(ZIG, {
    comments: { lineComment: '//' },
    brackets: [
      ['{', '}'],
      ['[', ']'],
      ['(', ')'],
    ],
    autoClosingPairs: ['{}', '[]', '()', '""'].map(([open, close]) => ({ open, close, notIn: ['string', 'comment'] })),
  });
  // No token of Zig spans lines, so one state serves.
  const state: languages.IState = { clone: () => state, equals: () => true };
  languages.setTokensProvider(ZIG, {
    getInitialState: () => state,
    tokenize: (line) => ({
      endState: state,
      tokens: highlightLine(line).map(({ start, kind }) => ({ startIndex: start, scopes: kind })),
    }),
  });
  const follow = (): void => editor.setTheme(defineTheme(getTheme().isDark));
  watch(getTheme, follow);
  follow();
}
