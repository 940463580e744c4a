import { type ReactNode, useRef } from 'react';

export function FileButton({ label, onFiles }: { label: string; onFiles: (files: File[]) => void }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button onClick={() => input.current?.click()}>{label}</button>
      <input
        ref={input}
        type="file"
        hidden
        multiple
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // So that choosing the same file again counts as a change.
          target.value = '';
        }}
      />
    </>
  );
}
