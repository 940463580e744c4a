import type { Remote } from 'comlink';
import { type ReactNode, useCallback } from 'react';
import type { BlockView, Snapshot } from '../../engine/index.ts';
import {
  blockName,
  type ByteRange,
  byteRanges,
  fateOf,
  formatValue,
  hexByte,
  refName,
  plural,
  truncate,
} from '../../viz/index.ts';
import { useAnswer } from '../run/use-answer.ts';
import { Session } from '../run/worker/session.ts';
import { select, useDiagram } from './state.ts';

const MOST_BYTES_A_RANGE = 64;
const MOST_RANGES = 200;

interface Dump {
  block: BlockView;
  ranges: ByteRange[];
  bytes: (number | null)[][];
}

/** A line may break only between groups of eight. */
function hexWords(bytes: (number | null)[]): string {
  return bytes
    .map((byte, index) => (index % 8 === 0 ? ' ' : '\u00a0') + (byte === null ? '??' : hexByte(byte)))
    .join('');
}

function ByteTable({ block, ranges, bytes }: Dump): ReactNode {
  const selected = useDiagram((state) => state.selected);
  const isSelected = ({ offset }: ByteRange): boolean =>
    selected?.block === block.id &&
    selected.path.length > 0 &&
    offset >= selected.offset &&
    offset < selected.offset + selected.size;
  return (
    <table className="bytes">
      <thead>
        <tr>
          {['Address', 'Offset', 'Field', 'Bytes, lowest first (?? is undefined)', 'Value'].map((title) => (
            <th key={title}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {ranges.map((range, index) => (
          <tr key={index} className={range.part ? (isSelected(range) ? 'chosen' : '') : 'filler'}>
            <td>0x{(block.address + range.offset).toString(16)}</td>
            <td>+{range.offset}</td>
            <td>{range.part ? refName({ ...block, name: block.name ?? '' }, range.part.path) : range.filler}</td>
            <td className="hex">
              {hexWords(bytes[index])}
              {range.size > MOST_BYTES_A_RANGE && ` … ${plural(range.size, 'byte')}`}
            </td>
            <td>{range.part && truncate(formatValue(range.part.value), 40)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function BlockBytes({ block, step }: { block: BlockView; step: number }): ReactNode {
  const dump = useAnswer(
    useCallback(
      async (session: Remote<Session>): Promise<Dump> => {
        const ranges = byteRanges(block).slice(0, MOST_RANGES);
        const spans = ranges.map(({ offset, size }) => ({
          block: block.id,
          offset,
          size: Math.min(size, MOST_BYTES_A_RANGE),
        }));
        return { block, ranges, bytes: await session.bytes(step, spans) };
      },
      [block, step],
    ),
  );
  return dump && <ByteTable {...dump} />;
}

export function BytesView({ snapshot }: { snapshot: Snapshot }): ReactNode {
  const selected = useDiagram((state) => state.selected?.block);
  const blocks = snapshot.blocks.filter(({ size }) => size > 0);
  const block =
    blocks.find(({ id }) => id === selected) ??
    blocks.findLast(({ name, state }) => name !== null && state === 'live') ??
    blocks.at(-1);
  if (!block) return <p className="muted">Nothing is in memory at this step.</p>;
  const selectBlock = (chosen: BlockView): void =>
    select({ block: chosen.id, path: [], name: blockName(chosen), offset: 0, size: chosen.size });
  return (
    <>
      <p className="muted">
        <select
          aria-label="Block"
          value={blocks.indexOf(block)}
          onChange={({ target }) => selectBlock(blocks[Number(target.value)])}
        >
          {blocks.map((each, index) => (
            <option key={each.id} value={index}>
              {blockName(each)}: {truncate(each.value.type, 40)}
            </option>
          ))}
        </select>{' '}
        {[block.segment, plural(block.size, 'byte'), fateOf(block, snapshot.rootFile)].filter(Boolean).join(' · ')}
      </p>
      <BlockBytes block={block} step={snapshot.step} />
    </>
  );
}
