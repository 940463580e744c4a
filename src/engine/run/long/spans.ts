/** Sets of steps or of marks, as sorted stretches that don't touch. */
import { countUpTo } from '../../memory/search.ts';

/** Both ends are in it. */
export type Span = readonly [first: number, last: number];

export class Spans {
  static readonly ALL = new Spans([[0, Infinity]]);
  private readonly spans: Span[] = [];

  constructor(spans: readonly Span[]) {
    for (const [first, last] of spans.toSorted((a, b) => a[0] - b[0])) {
      const before = this.spans.at(-1);
      if (before && first <= before[1] + 1) this.spans[this.spans.length - 1] = [before[0], Math.max(before[1], last)];
      else if (first <= last) this.spans.push([first, last]);
    }
  }

  get firsts(): number[] {
    return this.spans.map(firstOf);
  }

  meets(first: number, last: number): boolean {
    return this.endOfSpanFrom(last) >= first;
  }

  covers(first: number, last = first): boolean {
    return this.endOfSpanFrom(first) >= last;
  }

  /** Of the last span that starts by `point`. */
  private endOfSpanFrom(point: number): number {
    const count = countUpTo(this.spans, point, firstOf);
    return count > 0 ? this.spans[count - 1][1] : -1;
  }

  within({ spans }: Spans): Spans {
    return new Spans(
      this.spans.flatMap(([first, last]) =>
        spans
          .filter((other) => other[0] <= last && other[1] >= first)
          .map((other): Span => [Math.max(first, other[0]), Math.min(last, other[1])]),
      ),
    );
  }
}

const firstOf = (span: Span): number => span[0];
