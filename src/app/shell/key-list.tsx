import type { ReactNode } from 'react';
import { OfflineSection } from '../offline/offline-section.tsx';
import { Dialog } from '../ui/dialog.tsx';
import type { Key } from '../ui/keys.ts';
import './key-list.css';
import { KEYS } from './keys.ts';

const SPELLINGS: Record<string, string> = { ArrowLeft: '←', ArrowRight: '→' };

const SECTIONS: Record<string, Omit<Key, 'run'>[]> = {
  'Anywhere (in the editor, the F keys only)': KEYS,
  'In the editor': [
    { keys: ['F9'], does: 'Breakpoint (or click the line’s number)' },
    { keys: ['Ctrl+Enter'], does: 'Run to this line' },
    { keys: ['Ctrl+Space'], does: 'Complete the name' },
    { keys: ['F12'], does: 'Go to the definition (or Ctrl and a click)' },
    { keys: ['F2'], does: 'Rename' },
    { keys: ['Ctrl+.'], does: 'Mend a misspelt name' },
    { keys: ['Shift+Alt+F'], does: 'Format' },
    { keys: ['Esc'], does: 'Leave for the diagram' },
  ],
  'In the diagram': [
    { keys: ['↑', '↓'], does: 'Select a value' },
    { keys: ['Enter'], does: 'Open or fold it' },
    { keys: ['+', '-'], does: 'Zoom (or Ctrl and the wheel)' },
    { keys: ['0'], does: 'Fit' },
    { keys: ['Esc'], does: 'Clear the selection' },
  ],
};

const LEGEND = [
  ['Solid blue arrow', 'a valid pointer; a bracket shows what a slice covers'],
  ['Dashed red arrow', 'a dangling pointer'],
  ['Red outline', 'the value that a finding names'],
  ['Hollow dot', 'a pointer whose target isn’t drawn'],
  ['Hatched, dashed box', 'a returned frame or a freed block'],
  ['Thick amber border', 'a leaked block'],
  ['Yellow', 'written by the step before'],
];

export function KeyList(): ReactNode {
  return (
    <Dialog title="Keys and legend">
      <div className="key-list">
        {Object.entries(SECTIONS).map(([title, keys]) => (
          <section key={title}>
            <h3>{title}</h3>
            {keys.map((key) => (
              <p key={key.does}>
                <span>{key.does}</span>
                {key.keys.map((name) => (
                  <kbd key={name}>{SPELLINGS[name] ?? (name.length === 1 ? name.toUpperCase() : name)}</kbd>
                ))}
              </p>
            ))}
          </section>
        ))}
        <section>
          <h3>Reading the diagram</h3>
          {LEGEND.map(([mark, meaning]) => (
            <p key={mark}>
              <span>
                <b>{mark}</b>: {meaning}
              </span>
            </p>
          ))}
        </section>
        <OfflineSection />
      </div>
    </Dialog>
  );
}
