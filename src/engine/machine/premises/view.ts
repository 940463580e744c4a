import type { Source } from '../../ir/source.ts';
import type { Block, Watch } from '../../memory/block.ts';
import { Pointer, pointerOfSlice, Slice, type Datum } from '../../memory/datum.ts';
import type { Reach } from '../../memory/type-incidents.ts';
import type { PointerType } from '../../types/type.ts';
import type { Builder } from '../lower/builder.ts';
import type { Machine } from '../machine.ts';

/** A pointer that is being made, into one of the user's blocks. */
export interface Making {
  readonly machine: Machine;
  readonly pointer: Pointer;
  readonly made: Reach['made'];
}

/** Gives the pointer with the provenance that it needs. `detail` is that of its `Assume`. */
export type Viewer = (making: Making, detail: Datum) => Pointer;

export abstract class View implements Watch {
  readonly seesReads = true;
  readonly pointer: Pointer;
  protected readonly machine: Machine;
  protected readonly block: Block;
  protected made: Reach['made'];

  constructor({ machine, pointer, made }: Making) {
    this.machine = machine;
    this.made = made;
    this.block = pointer.block.real;
    this.pointer = new Pointer(pointer.block.alias(), pointer.offset);
    this.pointer.block.watches = [this];
  }

  abstract notice(via: Block, offset: number, size: number, isWrite: boolean): void;

  /** Whether its premise still binds a pointer that is cast to `type`, at `offset` in the block. */
  survivesCast?(type: PointerType, offset: number): boolean;

  protected reach(offset: number, isWrite: boolean): Reach {
    const { block, made } = this;
    return { block, address: block.address + offset, access: isWrite ? 'write' : 'read', made };
  }
}

export const viewOf = ({ watches }: Block): View | null => (watches?.[0] instanceof View ? watches[0] : null);

export function hasView(provenance: Block, accepts: (view: View) => boolean): boolean {
  for (let alias = provenance; alias.aliasOf; alias = alias.aliasOf) {
    const view = viewOf(alias);
    if (view && accepts(view)) return true;
  }
  return false;
}

/** One that was made from an integer is matched to a block by a guess, which a view would harden. */
export const isGuess = ({ block }: Pointer): boolean => block === block.real.guess;

export function emitViewer(
  builder: Builder,
  viewer: Viewer,
  source: Source | null,
  from: number,
  detail: number,
  result: number,
): void {
  const site = { ...builder.site(), ...source };
  builder.emit((r, _frame, machine) => {
    const value = r[from];
    const pointer = pointerOfSlice(value);
    if (pointer instanceof Pointer && pointer.block.id !== 0 && pointer.block.real.state !== 'dead') {
      const viewed = viewer({ machine, pointer, made: { step: machine.timeline.count, site } }, r[detail]);
      r[result] = value instanceof Slice ? new Slice(viewed, value.length) : viewed;
    } else r[result] = value;
  });
}
