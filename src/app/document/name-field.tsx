import type { ReactNode } from 'react';

interface NameFieldProps {
  name: string;
  /** With the new name; without one if it was left as it was, or empty. */
  onDone: (name?: string) => void;
  autoFocus?: boolean;
}

/** A file's name, which holds once it is whole: on Enter, or on leaving the field. */
export function NameField({ name, onDone, autoFocus }: NameFieldProps): ReactNode {
  return (
    <input
      key={name}
      aria-label="File name"
      autoCapitalize="off"
      autoFocus={autoFocus}
      spellCheck={false}
      defaultValue={name}
      onFocus={({ target }) => autoFocus && target.setSelectionRange(name.lastIndexOf('/') + 1, name.lastIndexOf('.'))}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' && event.key !== 'Enter') return;
        // Whatever takes the focus next must not get the key.
        event.preventDefault();
        if (event.key === 'Escape') event.currentTarget.value = name;
        event.currentTarget.blur();
      }}
      onBlur={({ target }) => {
        const typed = target.value
          .trim()
          .replaceAll('\\', '/')
          .replace(/^(\.?\/)+/, '');
        // The name may be refused.
        target.value = name;
        onDone(typed === '' || typed === name ? undefined : typed);
      }}
    />
  );
}
