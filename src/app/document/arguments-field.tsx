import { type ReactNode, useState } from 'react';
import { join, split } from 'shlex';
import { attempt } from '../ui/attempt.ts';
import { edit } from './editing.ts';
import { unlessEmpty } from '../../share/snippet.ts';
import { useDocument } from './state.ts';

/** The program's arguments, written as for a shell. */
export function ArgumentsField(): ReactNode {
  const args = useDocument((state) => state.program.args);
  // The line stays as it was typed for as long as the arguments are those that it gave.
  const [typed, setTyped] = useState<{ line: string; args: typeof args; isWhole: boolean }>();
  const { line, isWhole } = typed && typed.args === args ? typed : { line: join(args ?? []), isWhole: true };
  const change = (line: string): void => {
    const words = attempt(() => split(line));
    const fresh = words ? unlessEmpty(words) : args;
    setTyped({ line, args: fresh, isWhole: words !== undefined });
    if (words) edit({ args: fresh });
  };
  return (
    <label className="arguments">
      Arguments
      <input
        autoCapitalize="off"
        spellCheck={false}
        placeholder={'one "and another"'}
        value={line}
        onChange={({ target }) => change(target.value)}
      />
      {!isWhole && <p className="warning">A quote is still open, or a backslash ends the line.</p>}
    </label>
  );
}
