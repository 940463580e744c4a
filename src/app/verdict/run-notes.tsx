/** What the program met in its world, which often explains how it ended. */
import type { ReactNode } from 'react';
import type { Report } from '../../engine/index.ts';
import { LineLink } from './diagnostics.tsx';
import { setVerdict } from './state.ts';

export function RunNotes({ report }: { report: Report }): ReactNode {
  return report.diagnostics.map(
    ({ severity, cause, line, at, message }) =>
      severity === 'note' &&
      cause && (
        <p key={cause.code} className="verdict-line">
          <LineLink to={{ line, at }} /> {message}.{' '}
          {cause.code === 'empty-input' && (
            <button className="link" onClick={() => setVerdict({ tab: 'input' })}>
              Give it input ›
            </button>
          )}
        </p>
      ),
  );
}
