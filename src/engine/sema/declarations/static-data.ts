/** Which of the user's container-level constants are drawn. */
import type { Diagnostic } from '../../report.ts';
import { fromByteString } from '../../syntax/index.ts';
import { isNumber } from '../../types/classify.ts';
import { isComptimeOnly, sizeOf } from '../../types/layout.ts';
import { Aggregate, Payload, PointerValue, SliceValue, UnionValue, type Cell, type Value } from '../../types/value.ts';
import { CompileError } from '../errors.ts';
import { valueOf } from '../operand.ts';
import type { Snippet } from '../session.ts';
import type { Namespace } from './namespace.ts';

function holdsPointer(value: Value): boolean {
  if (value instanceof Aggregate) return value.elements.some(holdsPointer);
  if (value instanceof Payload) return holdsPointer(value.value);
  if (value instanceof UnionValue) return holdsPointer(value.payload);
  return value instanceof PointerValue || value instanceof SliceValue;
}

/** Those that run-time code uses, and those that hold pointers, in order of file and line. */
export function shownConstants({ constants, imports }: Snippet): Cell[] {
  const files = [...imports.keys()];
  const fileOf = ({ location }: Cell): number => files.indexOf(location!.file);
  const isData = ({ type }: Cell): boolean => isNumber(type) || (!isComptimeOnly(type) && sizeOf(type) > 0);
  return [...constants]
    .filter(([cell, isUsed]) => isData(cell) && (isUsed || holdsPointer(cell.value)))
    .map(([cell]) => cell)
    .sort((a, b) => fileOf(a) - fileOf(b) || a.location!.line - b.location!.line);
}

/** For a snippet with only declarations. Zig would analyse none of these declarations, so one that fails is only left out, with a note. */
export function staticDataOf(root: Namespace): { cells: Cell[]; notes: Diagnostic[] } {
  const cells: Cell[] = [];
  const notes: Diagnostic[] = [];
  for (const node of root.node.kind === 'containerDecl' ? root.node.decls : []) {
    if (node.kind !== 'varDecl' || !node.init || node.isThreadLocal) continue;
    const cx = root.comptimeContext(root.file, node);
    try {
      root.session.within(cx, () => {
        const place = root.find(node.name.name, 'user')?.place();
        if (!place || (isComptimeOnly(place.type) && !isNumber(place.type))) return;
        const pointer = valueOf(place.address(cx));
        if (pointer instanceof PointerValue && pointer.cell?.value !== undefined) cells.push(pointer.cell);
      });
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const message = `'${fromByteString(node.name.name)}' is not drawn, because using it would be an error: ${error.message}`;
      notes.push({ severity: 'note', blocking: false, message, ...root.file.source.positionOf(node.name.pos) });
    }
  }
  return { cells, notes };
}
