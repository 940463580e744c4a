import { type ReactNode, useRef } from 'react';

interface FileButtonProps {
  label: string;
  onFiles: (files: File[]) => void;
  /** It gives all the files under a folder. */
  picksFolder?: boolean;
}

export function FileButton({ label, onFiles, picksFolder }: FileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button onClick={() => input.current?.click()}>{label}</button>
      <input
        ref={input}
        type="file"
        hidden
        multiple
        {...(picksFolder && { webkitdirectory: '' })}
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // So that choosing the same file again counts as a change.
          target.value = '';
        }}
      />
    </>
  );
}
