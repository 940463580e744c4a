/** Tells allocators apart, and remembers what the user calls each. */
import type { Block, Owner } from '../memory/block.ts';
import { Pointer, type Datum } from '../memory/datum.ts';
import { allocatorFamily } from '../stdlib/known/functions.ts';

export class Owners {
  /** How many general-purpose allocators have been given a number. */
  heaps = 0;
  /** The allocator that was last asked to resize or free. */
  asked: Owner | null = null;
  /** The block that it was last asked to free. */
  released: Block | null = null;
  readonly byTable = new Map<Block | null, Map<number, Owner>>();
  private latest: Owner | null = null;

  /** From an `Allocator`'s two fields; a pool has no `vtable`. */
  of(pointer: Datum, vtable: Datum | null): Owner {
    const table = vtable instanceof Pointer ? vtable.block.real : null;
    const [context, home] = pointer instanceof Pointer ? [pointer.address, pointer.block.real] : [0, null];
    const { latest } = this;
    if (latest?.table === table && latest.context === context && latest.home === home) return latest;
    return (this.latest = this.find(table, context, home, vtable === null));
  }

  private find(table: Block | null, context: number, home: Block | null, isPool: boolean): Owner {
    let owners = this.byTable.get(table);
    if (!owners) this.byTable.set(table, (owners = new Map<number, Owner>()));
    const known = owners.get(context);
    // Another allocator may come to live at a dead one's address.
    if (known && (known.home === home || known.home?.state !== 'dead')) return known;
    const kind = isPool ? 'pool' : allocatorFamily(table?.cell).kind;
    const owner: Owner = { kind, context, table, home, name: null };
    owners.set(context, owner);
    return owner;
  }
}
