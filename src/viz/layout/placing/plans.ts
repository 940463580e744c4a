/** The ways to share a room among regions. The first region, which is the stack, always has the top left corner. */

/** Bands from the top down, each of columns from the left, each of regions from the top down. */
export type Plan<Region> = Region[][][];

const apart = <Region>(some: Region[]): Region[][] => some.map((region) => [region]);

/** As many threads side by side as there is room for, with the rest beside or under them. */
function plansForThreads<Region>(threads: Region[], others: Region[]): Plan<Region>[] {
  const plans: Plan<Region>[] = [];
  for (let across = threads.length; across > 1; across--) {
    const bands = Array.from({ length: Math.ceil(threads.length / across) }, (_, band) =>
      apart(threads.slice(band * across, (band + 1) * across)),
    );
    if (others.length === 0) plans.push(bands);
    else
      plans.push(
        [...bands, apart(others)],
        [...bands.slice(0, -1), [...bands[bands.length - 1], others]],
        [...bands, [others]],
      );
  }
  return [...plans, [[[threads[0], ...others], threads.slice(1)]], [[[...threads, ...others]]]];
}

/** The more usual come first. `widest` is one of `regions`. */
export function plansFor<Region extends { isThread?: boolean }>(regions: Region[], widest: Region): Plan<Region>[] {
  const threads = regions.filter(({ isThread }) => isThread);
  if (threads.length > 1) return plansForThreads(threads, regions.slice(threads.length));
  const [first, ...rest] = regions;
  const others = rest.filter((region) => region !== widest);
  const plans: Plan<Region>[] = [
    ...rest.map((_, moved) => [[[first, ...rest.slice(rest.length - moved)], rest.slice(0, rest.length - moved)]]),
    [[regions]],
  ];
  if (rest.length < 2) return plans;
  return [
    ...plans,
    [[[first, ...others], [widest]]],
    [[[first, widest], others]],
    [apart(regions)],
    [[[first], others], [[widest]]],
    [[[first], [widest]], apart(others)],
    [[[first]], apart(rest)],
  ];
}
