import { type ReactNode, useEffect, useRef, useState } from 'react';
import { firstDrawn } from '../ui/first-drawn.ts';
import './editor.css';
import { FileTabs } from './file-tabs.tsx';
import { PlainText } from './plain-text.tsx';

/** A plain text area, until Monaco has loaded; and for good, if it can't be. */
export function Editor(): ReactNode {
  const [isWanted, setIsWanted] = useState(false);
  const [isMounted, setIsMounted] = useState(false);
  const container = useRef<HTMLDivElement>(null);
  const plain = useRef<HTMLTextAreaElement>(null);

  useEffect(() => void firstDrawn.then(() => setIsWanted(true)), []);

  useEffect(() => {
    if (!isWanted) return undefined;
    let unmount: (() => void) | undefined;
    let isCancelled = false;
    import('./mount-editor.ts')
      .then(({ mountEditor }) => {
        if (isCancelled || !container.current) return;
        unmount = mountEditor(
          container.current,
          document.activeElement === plain.current ? plain.current?.selectionStart : undefined,
        );
        setIsMounted(true);
      })
      .catch((error: unknown) => console.error('The full editor could not be loaded.', error));
    return () => {
      isCancelled = true;
      unmount?.();
    };
  }, [isWanted]);

  return (
    <section className="editor" aria-label="Source">
      <FileTabs canEdit />
      <div className="editor-text">
        <div ref={container} className="editor-monaco" />
        {!isMounted && <PlainText ref={plain} className="editor-plain" onFocus={() => setIsWanted(true)} />}
      </div>
      <span className="editor-end" tabIndex={-1} />
    </section>
  );
}
