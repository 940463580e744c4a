/** Help with writing. All of it asks the language service, which isn't fetched before the first question. */
import type { editor } from '../monaco.ts';
import { addGoToDefinition, registerDescriptions } from './definitions.ts';
import './help.css';
import { addFormat } from './format.ts';
import { registerQuickFixes } from './quick-fixes.ts';
import { registerRename } from './rename.ts';
import { registerSuggestions } from './suggestions.ts';

export function registerHelp(): void {
  registerSuggestions();
  registerDescriptions();
  registerRename();
  registerQuickFixes();
}

export function addHelp(view: editor.IStandaloneCodeEditor): void {
  view.updateOptions({
    quickSuggestions: { other: 'on' },
    wordBasedSuggestions: 'off',
    // Enter after a whole word starts a new line.
    acceptSuggestionOnEnter: 'smart',
    suggest: { showWords: false, matchOnWordStartOnly: true },
  });
  addGoToDefinition(view);
  addFormat(view);
}
