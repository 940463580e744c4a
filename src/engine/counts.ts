/** Counts as messages and diagrams word them. */

/** Such as `1,000,000`. `toLocaleString` would take many milliseconds on first use. */
export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const plural = (count: number, noun: string, nouns = `${noun}s`): string =>
  `${formatCount(count)} ${count === 1 ? noun : nouns}`;
