import { getRun } from '../../run/state.ts';
import { realPlace } from '../../stepping/state.ts';
import { fileOfModel } from '../models.ts';
import { languages } from '../monaco.ts';
import { ZIG } from '../zig-language.ts';
import { rangeOfStretch } from './places.ts';
import { respellings } from './respelling.ts';

export function registerQuickFixes(): void {
  languages.registerCodeActionProvider(ZIG, {
    async provideCodeActions(model, range) {
      const errors = (getRun().report?.diagnostics ?? []).filter((error) => {
        const { file, line } = realPlace(error);
        return file === fileOfModel(model) && range.startLineNumber <= line && line <= range.endLineNumber;
      });
      const versionId = model.getVersionId();
      const actions = (await Promise.all(errors.map(respellings))).flat().map((fix, index) => ({
        title: `Did you mean '${fix.text}'?`,
        kind: 'quickfix',
        isPreferred: index === 0,
        edit: { edits: [{ resource: model.uri, versionId, textEdit: { range: rangeOfStretch(fix), text: fix.text } }] },
      }));
      return { actions, dispose: () => undefined };
    },
  });
}
