/** The words about threads. A run loads them as soon as it has a scheduler, since its snapshots can't wait. */

export let threadWords: typeof import('./index.ts') | null = null;

export async function loadThreadWords(): Promise<void> {
  threadWords = await import('./index.ts');
}
