export interface Lane {
  label: string;
  /** As fractions of the timeline. */
  turns: { start: number; end: number }[];
}

/** The last of them has all further threads. */
const MOST_LANES = 5;

/** `threads` has the running thread at evenly spaced steps, from the first to the last. */
export function lanesOf(threads: readonly number[]): Lane[] {
  const ids = [...new Set(threads)].sort((a, b) => a - b);
  const lanes = ids.slice(0, MOST_LANES).map((id, index): Lane => {
    const isRest = index === MOST_LANES - 1 && ids.length > MOST_LANES;
    return { label: id === 0 ? 'main' : `${id}${isRest ? '+' : ''}`, turns: [] };
  });
  const edge = (index: number): number => Math.min(Math.max((index - 0.5) / Math.max(threads.length - 1, 1), 0), 1);
  threads.forEach((id, index) => {
    const { turns } = lanes[Math.min(ids.indexOf(id), MOST_LANES - 1)];
    const last = turns.at(-1);
    if (last?.end === edge(index)) last.end = edge(index + 1);
    else turns.push({ start: edge(index), end: edge(index + 1) });
  });
  return lanes;
}
