/** A step in ASCII boxes and arrows, for where pictures can't go. */
import type { Snapshot } from '../engine/index.ts';
import { allRows, buildOutline, headingOf, truncate } from '../viz/pure.ts';
import type { Card, Link, Row } from '../viz/pure.ts';

/** A place such as `list.zig:3` keeps its case. */
const loud = (text: string): string => text.replace(/\S+/g, (word) => (/:\d/.test(word) ? word : word.toUpperCase()));

/** With its frame and arrows, a box then fits a forum's code block without scrolling. */
const WIDEST_TEXT = 62;
const WIDEST_TYPE = 28;
/** Past this many arrows side by side, the words alone read better. */
const MOST_TRACKS = 5;
const TRACK_STEP = 2;

interface Line {
  text: string;
  /** For a box's top edge: what stands at its right end. */
  caption?: string;
  kind: 'outside' | 'top' | 'inside' | 'bottom';
  isDead?: boolean;
  /** The rows whose arrows end and start here. */
  to?: Row[];
  from?: Row;
}

class Wording {
  constructor(private readonly links: Link[]) {}

  private nameOf({ subject, label, type }: Row): string {
    return subject?.name ?? (label || type);
  }

  private target({ to: { row, span }, target }: Link): string {
    if (!span) return this.nameOf(row);
    return `${this.nameOf(row)}[${span.start}${target?.span ? `..${span.start + span.length}` : ''}]`;
  }

  private content(row: Row): string {
    const { content } = row;
    if (content.kind === 'strip') return `[${content.cells.map(({ text }) => text).join('|')}]`;
    if (content.kind !== 'pointer') return content.text;
    const link = this.links.find(({ from }) => from.row === row);
    const aim = link ? `-> ${this.target(link)}` : content.text ? '' : '-> (not drawn)';
    return [content.text, content.home && `(${content.home})`, aim, content.state === 'dangling' ? 'DANGLING' : '']
      .filter(Boolean)
      .join(' ');
  }

  title(row: Row): string {
    return [row.tag, row.label || row.type].filter(Boolean).join(' ');
  }

  inOneLine(node: Row): string {
    const fields = allRows(node)
      .slice(1)
      .filter((row) => !row.isFiller)
      .map((row) => [row.label, this.content(row)].filter(Boolean).join(' '));
    const remarks = (node.notes ?? []).map(({ text }) => ` (${loud(text)})`);
    return `${node.tag ?? node.label}: ${fields.join(', ')}${remarks.join('')}`;
  }

  /** The row's own lines, then its children's. */
  lines(row: Row, indent: string, isDead: boolean): Line[] {
    const head = row.panel ? this.title(row) : [row.label, truncate(row.type, WIDEST_TYPE)].filter(Boolean).join(': ');
    const content = this.content(row);
    const joint = row.content.kind === 'strip' || row.content.kind === 'box' ? ' = ' : ' ';
    const whole = [head, content].filter(Boolean).join(joint);
    // On one line, an arrow that arrives would run into the one that leaves.
    const isBusy = row.content.kind === 'pointer' && this.links.some(({ to }) => to.row === row);
    const texts = isBusy || (head && indent.length + whole.length > WIDEST_TEXT) ? [head, `  ${content}`] : [whole];
    const own = texts.map((text): Line => ({ kind: 'inside', text: indent + text, isDead }));
    own[0].to = [row];
    own[own.length - 1].from = row;
    return [...own, ...this.body(row, `${indent}  `, isDead)];
  }

  body(row: Row, indent: string, isDead: boolean): Line[] {
    const isDangling = row.content.kind === 'pointer' && row.content.state === 'dangling';
    const notes = isDangling ? [] : (row.notes ?? []).map(({ text, tone }) => ({ text, isLoud: tone !== 'muted' }));
    const remarks = notes.map(({ text, isLoud }) => (isLoud ? loud(text) : text)).join(', ');
    return [
      ...(remarks ? [{ kind: 'inside' as const, text: `${indent}(${remarks})`, isDead }] : []),
      ...row.children.flatMap((child) => this.lines(child, indent, isDead)),
    ];
  }
}

function boxOf({ row }: Card, wording: Wording): Line[] {
  const isDead = row.state === 'dead';
  const isGhost = isDead && row.panel !== 'allocation';
  const caption = row.content.kind === 'caption' ? row.content.text : '';
  return [
    { kind: 'top', text: wording.title(row), caption: isGhost ? loud(caption) : caption, isDead, to: [row] },
    ...wording.body(row, '', isDead),
    { kind: 'bottom', text: '', isDead },
  ];
}

/** A line for each node, indented as in its tree. Null if any has more to say than a line can. */
function nodeLines(card: Card, wording: Wording, indent = ''): Line[] | null {
  const text = indent + wording.inOneLine(card.row);
  const below = card.children.map((child) => nodeLines(child, wording, child.follows ? indent : `${indent}  `));
  if (!card.node || text.length > WIDEST_TEXT || below.includes(null)) return null;
  return [{ kind: 'inside', text, to: allRows(card.row) }, ...below.flatMap((lines) => lines ?? [])];
}

/** The nodes of a structure share a box, and name each other by number instead of by arrows. */
function boxesOf(card: Card, wording: Wording): Line[] {
  const nodes = card.children.length > 0 && nodeLines(card, wording);
  if (nodes) return [{ kind: 'top', text: card.row.label }, ...nodes, { kind: 'bottom', text: '' }];
  return [...boxOf(card, wording), ...card.children.flatMap((child) => boxesOf(child, wording))];
}

/** Not every font of a forum has the dot, and none has control characters. */
const plain = (text: string): string => text.replaceAll(' · ', ', ').replace(/\p{Cc}/gu, '?');

const lengthOf = ({ kind, text, caption = '' }: Line): number =>
  kind === 'top' ? text.length + caption.length + 6 : text.length;

function frame({ kind, text, caption = '', isDead }: Line, width: number): string {
  const [edge, side] = isDead ? ['.', ':'] : ['-', '|'];
  if (kind === 'outside') return text.padEnd(width + 4);
  if (kind === 'bottom') return `+${edge.repeat(width + 2)}+`;
  if (kind === 'inside') return `${side} ${truncate(text, width).padEnd(width)} ${side}`;
  const right = caption && ` ${caption} ${edge}`;
  return `+${`${edge} ${truncate(text, width - right.length - 2)} `.padEnd(width + 2 - right.length, edge)}${right}+`;
}

/** What stands to the right of each line. Pointers to one row share a track; short tracks lie innermost. */
function arrows(lines: Line[], links: Link[]): string[] {
  const lineFrom = (row: Row): number => lines.findIndex(({ from }) => from === row);
  const lineTo = (row: Row): number => lines.findIndex(({ to }) => to?.includes(row));
  const drawn = links.filter(({ from }) => lineFrom(from.row) >= 0);
  const tracks: { top: number; bottom: number }[][] = [];
  const nets = [...new Set(drawn.map(({ to }) => lineTo(to.row)))]
    .map((target) => {
      const ends = [
        target,
        ...drawn.filter(({ to }) => lineTo(to.row) === target).map(({ from }) => lineFrom(from.row)),
      ];
      return { target, ends, top: Math.min(...ends), bottom: Math.max(...ends) };
    })
    .sort((a, b) => a.bottom - a.top - (b.bottom - b.top))
    .map((net) => {
      let track = tracks.findIndex((taken) => taken.every(({ top, bottom }) => bottom < net.top || net.bottom < top));
      if (track < 0) track = tracks.push([]) - 1;
      tracks[track].push(net);
      return { ...net, x: 2 + track * TRACK_STEP };
    });
  if (tracks.length > MOST_TRACKS) return lines.map(() => '');
  const grid = lines.map(() => Array<string>(2 + tracks.length * TRACK_STEP).fill(' '));
  for (const { ends, x } of nets) for (const y of ends) grid[y].fill('-', 0, x);
  for (const { ends, top, bottom, target, x } of nets) {
    for (let y = top; y <= bottom; y++) grid[y][x] = ends.includes(y) ? '+' : '|';
    grid[target][0] = '<';
  }
  return grid.map((cells) => cells.join(''));
}

export function textDiagram(snapshot: Snapshot, toggled: ReadonlySet<string> = new Set()): string {
  const outline = buildOutline(snapshot, { toggled });
  const links = outline.links.filter((link) => !link.isTie);
  const wording = new Wording(links);
  const lines = outline.regions
    .flatMap((region): Line[] => [
      { kind: 'outside', text: headingOf(region) },
      ...region.cards.flatMap((card) => boxesOf(card, wording)),
    ])
    .map((line) => ({ ...line, text: plain(line.text), caption: line.caption && plain(line.caption) }));
  const width = Math.min(WIDEST_TEXT, Math.max(0, ...lines.map(lengthOf)));
  const gutter = arrows(lines, links);
  return lines.map((line, index) => (frame(line, width) + gutter[index]).trimEnd()).join('\n');
}
