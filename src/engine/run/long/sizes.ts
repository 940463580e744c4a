/** How much of a long run is kept. */

/** So many steps either side of one, but no more than so many entries of the journal beyond its neighbours'. */
export interface Reach {
  readonly steps: number;
  readonly entries: number;
}

export const SIZES = {
  /** The record grows by this many bytes before it is thinned again. */
  growth: 40e6,
  /** Around a step that a story is about. It is further than the end of a scope is looked for. */
  window: { steps: 6000, entries: 30_000 },
  /** Around a write that a story may turn out to be about. */
  write: { steps: 16, entries: 1000 },
  /** Before now. */
  recent: { steps: 8000, entries: 60_000 },
  /** A replay for a step stops thinning this long before it, so that stepping back is free. */
  lead: 300_000,
  /** In bytes of the heap. */
  space: 2048,
};
