/** Vector clocks. A thread counts its releases in a lane of its own, and a clock says how far it knows each lane. */
import type { AtomicOrder } from '../../ir/instructions.ts';

export type Clock = number[];

/** In the order of `std.builtin.AtomicOrder`. */
export const ORDERS: readonly AtomicOrder[] = ['unordered', 'monotonic', 'acquire', 'release', 'acq_rel', 'seq_cst'];

export const acquires = (order: AtomicOrder): boolean =>
  order === 'acquire' || order === 'acq_rel' || order === 'seq_cst';

export const releases = (order: AtomicOrder): boolean =>
  order === 'release' || order === 'acq_rel' || order === 'seq_cst';

/** Lets `clock` know all that `other` knows. */
export function merge(clock: Clock, other: Clock): void {
  for (let lane = 0; lane < other.length; lane++)
    if (lane >= clock.length || clock[lane] < other[lane]) clock[lane] = other[lane];
}

export const knows = (clock: Clock, lane: number, time: number): boolean => lane < clock.length && clock[lane] >= time;
