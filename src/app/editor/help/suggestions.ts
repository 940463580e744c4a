/** What comes up while typing: completions, and the signature of the call. */
import type { Completion, CompletionKind } from '../../../engine/language/index.ts';
import { languages, Range } from '../monaco.ts';
import { ZIG } from '../zig-language.ts';
import { docMarkdown } from './markdown.ts';
import { caretAt } from './places.ts';
import { askService } from './service.ts';

const { CompletionItemKind: Kind, CompletionItemInsertTextRule, CompletionTriggerKind } = languages;

const ICONS: Record<CompletionKind, languages.CompletionItemKind> = {
  variable: Kind.Variable,
  constant: Kind.Constant,
  function: Kind.Function,
  method: Kind.Method,
  field: Kind.Field,
  tag: Kind.EnumMember,
  type: Kind.Struct,
  keyword: Kind.Keyword,
  builtin: Kind.Function,
  error: Kind.EnumMember,
};

type Item = languages.CompletionItem & { completion: Completion };

function itemOf(completion: Completion, range: Range, hasParenthesis: boolean): Item {
  const { label, kind, detail, text = label, argumentCount, rank } = completion;
  const item = {
    completion,
    range,
    detail,
    kind: ICONS[kind],
    label: { label, description: detail },
    sortText: `${rank}${label}`,
    insertText: text,
  };
  if (argumentCount === undefined || hasParenthesis) return item;
  if (argumentCount === 0) return { ...item, insertText: `${text}()` };
  return {
    ...item,
    insertText: `${text.replace(/[\\$}]/g, '\\$&')}($0)`,
    insertTextRules: CompletionItemInsertTextRule.InsertAsSnippet,
    command: { id: 'editor.action.triggerParameterHints', title: 'Show the signature' },
  };
}

export function registerSuggestions(): void {
  languages.registerCompletionItemProvider(ZIG, {
    triggerCharacters: ['.', '@'],
    async provideCompletionItems(model, position, { triggerKind }) {
      const { lineNumber, column } = position;
      const line = model.getLineContent(lineNumber);
      // The second dot of a range asks for nothing.
      if (triggerKind === CompletionTriggerKind.TriggerCharacter && line.endsWith('..', column - 1)) return undefined;
      const found = await askService((service, project) => service.complete(project, caretAt(model, position)));
      if (!found) return undefined;
      const range = new Range(lineNumber, found.column, lineNumber, column);
      return { suggestions: found.items.map((each) => itemOf(each, range, line[column - 1] === '(')) };
    },
    async resolveCompletionItem(item) {
      const { declared, doc } = (item as Item).completion;
      const text = doc ?? (declared && (await askService((service, project) => service.docAt(project, declared))));
      return { ...item, documentation: text && { value: docMarkdown(text) } };
    },
  });

  languages.registerSignatureHelpProvider(ZIG, {
    signatureHelpTriggerCharacters: ['(', ','],
    signatureHelpRetriggerCharacters: [')', ';'],
    async provideSignatureHelp(model, position) {
      const found = await askService((service, project) => service.signature(project, caretAt(model, position)));
      if (!found) return undefined;
      const { label, parameters, active, doc } = found;
      // The first paragraph, since it stands over the code that is being written.
      const documentation = doc && { value: docMarkdown(doc.split('\n\n')[0]) };
      const signature = { label, parameters: parameters.map((span) => ({ label: span })), documentation };
      return {
        value: { signatures: [signature], activeSignature: 0, activeParameter: active },
        dispose: () => undefined,
      };
    },
  });
}
