import { type ReactNode, useState } from 'react';
import { FileTabs } from '../editor/file-tabs.tsx';
import { PlainText } from '../editor/plain-text.tsx';
import { showShare } from '../sharing/show-share.ts';
import { Dialogs } from '../ui/dialogs.tsx';
import { Viewer } from './viewer.tsx';

export function PlainEditor(): ReactNode {
  return (
    <div className="plain-editor">
      <FileTabs canEdit />
      <PlainText autoCapitalize="off" autoCorrect="off" wrap="off" />
    </div>
  );
}

/** What a phone opens a link in. */
export function PhoneViewer({ onLeave }: { onLeave: () => void }): ReactNode {
  const [isEditing, setIsEditing] = useState(false);
  return (
    <Viewer isPhone editor={isEditing && <PlainEditor />}>
      <button aria-pressed={isEditing} onClick={() => setIsEditing(!isEditing)}>
        Edit
      </button>
      <button onClick={showShare}>Share</button>
      <button aria-label="Open in the playground" onClick={onLeave}>
        Playground
      </button>
      <Dialogs />
    </Viewer>
  );
}
