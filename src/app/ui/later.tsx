import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import { create } from 'zustand';
import { whenDrawn } from './first-drawn.ts';
import { notify } from './notices.tsx';

export function reportMissingPart(): void {
  notify('A part of the page could not be fetched.', { label: 'Reload', run: () => location.reload() });
}

/** A part of the page that is fetched when first shown. If that fails, the rest of the page goes on. */
export function later<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  onFailure?: () => void,
): ComponentType<Props> {
  const Part = lazy<ComponentType<Props>>(async () => {
    try {
      return { default: await load() };
    } catch {
      reportMissingPart();
      onFailure?.();
      return { default: () => null };
    }
  });
  return (props): ReactNode => (
    <Suspense>
      <Part {...props} />
    </Suspense>
  );
}

/** Fetches what a stand-in can do without. The hook gives nothing until then, and for good if the fetch fails. */
export function afterFirstDiagram<Loaded>(load: () => Promise<Loaded>): () => Loaded | undefined {
  const useLoaded = create<{ loaded?: Loaded }>(() => ({}));
  whenDrawn(async () => useLoaded.setState({ loaded: await load() }));
  return () => useLoaded().loaded;
}
