/** Opens a folder's program, with only the files that it uses. */
import type { ReactNode } from 'react';
import { type Disk, loadTarget, namedFiles, readProject, type Target } from '../../engine/project/index.ts';
import { snippetOfRequest } from '../../share/loose-files.ts';
import { checkSnippet } from '../../share/snippet.ts';
import { Dialog } from '../ui/dialog.tsx';
import { closeDialog, showDialog } from '../ui/dialogs.tsx';
import { reportTrouble } from './address.ts';
import { open } from './editing.ts';
import { zigFiles } from './files.ts';
import { complain } from './opening.ts';

interface Choice {
  target: Target;
  isTest: boolean;
}

function Choices({
  name,
  choices,
  onChoose,
}: {
  name: string;
  choices: Choice[];
  onChoose(choice: Choice): void;
}): ReactNode {
  return (
    <Dialog title={`What to run from ${name}`}>
      <ul className="entries">
        {choices.map((choice, index) => (
          <li key={index}>
            <button className="entry-open" onClick={() => onChoose(choice)}>
              <b>{choice.isTest ? `The tests of ${choice.target.path}` : choice.target.name}</b>
              {!choice.isTest && <span className="muted">{choice.target.path}</span>}
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

export async function openProject(name: string, disk: Disk): Promise<void> {
  const { programs, tests, notes } = await readProject(disk);
  const choices = [...programs, ...tests].map((target, index) => ({ target, isTest: index >= programs.length }));
  if (choices.length === 0) throw new Error(notes.at(0) ?? 'no program and no test was found in it');

  async function openChoice({ target, isTest }: Choice): Promise<void> {
    const snippet = snippetOfRequest(await loadTarget(disk, target));
    // What no draft or link could hold is refused now.
    open(name, checkSnippet({ ...snippet, test: isTest ? 'all' : undefined }));
    const imported = new Set(
      [snippet.code, ...zigFiles().map(({ content }) => content)].flatMap(namedFiles).map(({ name }) => name),
    );
    const lacks = Object.entries(target.lacks ?? {})
      .filter(([module]) => imported.has(module))
      .map(([module, why]) => `the module ${module} is missing, since ${why}`);
    const gaps = [...lacks, ...notes];
    const advice =
      lacks.length > 0 ? ' Only what was dropped is read: drop a dependency’s folder with the project’s.' : '';
    if (gaps.length > 0) reportTrouble(`Not all of build.zig could be followed: ${gaps.join('; ')}.${advice}`);
  }

  if (programs.length === 1 || choices.length === 1) return openChoice(choices[0]);
  const choose = (choice: Choice): void => {
    closeDialog();
    openChoice(choice).catch((error: unknown) => complain(name, error));
  };
  showDialog(() => <Choices name={name} choices={choices} onChoose={choose} />);
}
