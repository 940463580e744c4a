import { Fragment, type ReactNode, useEffect, useState } from 'react';
import type { Diagnostic } from '../../../engine/index.ts';
import type { Replacement } from '../../../engine/language/index.ts';
import { editFile } from '../../document/editing.ts';
import { textOf } from '../../document/files.ts';
import { moveCaret } from '../state.ts';
import { isCurrent, respellings } from './respelling.ts';

function replace({ file, line, column, endColumn, text }: Replacement): void {
  const lines = (textOf(file) ?? '').split('\n');
  editFile(
    file,
    lines.with(line - 1, lines[line - 1].slice(0, column - 1) + text + lines[line - 1].slice(endColumn - 1)).join('\n'),
  );
  moveCaret(line, column + text.length, file);
}

export function DidYouMean({ error }: { error: Diagnostic }): ReactNode {
  const [answer, setAnswer] = useState<{ error: Diagnostic; fixes: Replacement[] }>();
  useEffect(() => void respellings(error).then((fixes) => isCurrent(error) && setAnswer({ error, fixes })), [error]);
  if (answer?.error !== error || answer.fixes.length === 0) return null;
  return (
    <div className="diagnostic-note">
      Did you mean{' '}
      {answer.fixes.map((fix, index) => (
        <Fragment key={fix.text}>
          {index > 0 && ' or '}
          <button className="link" title="Write this instead" onClick={() => isCurrent(error) && replace(fix)}>
            <code>{fix.text}</code>
          </button>
        </Fragment>
      ))}
      ?
    </div>
  );
}
