/** Tells the writes and copies that made a value, from the latest back. */
import { formatCount } from '../../counts.ts';
import { code, plainText, say, type Prose } from '../../prose.ts';
import type { FileLine, Moment } from '../../report.ts';
import { calleeName, spell, type Node } from '../../syntax/index.ts';
import { isConstant, variableName } from '../../trace/blocks.ts';
import type { Past } from '../../trace/past.ts';
import { reported, type When } from '../../trace/places.ts';
import type { NamedPointer } from '../../trace/reading.ts';
import { briefValue } from '../brief-values.ts';
import { blockLabel, ownerLabel } from '../labels.ts';
import { listed, spelled } from '../words.ts';
import { changedCopies } from './copies.ts';
import { linkBefore, type Link } from './links.ts';
import type { Read, Source } from './sources.ts';
import { isSame, lastEntry, textOf, valueAt, writtenAt, type Value } from './writes.ts';
import { lineLabel } from '../lines.ts';

const MAX_CAUSES = 8;
const MAX_COPIES = 3;
const MAX_AIMS = 2;
const MAX_REPEATS = 1000;
const MAX_EXPRESSION_LENGTH = 48;
/** What the value of these is made from is all that they mention. */
const FORMULAS = new Set<Node['kind']>(['binary', 'unary', 'builtinCall', 'identifier', 'fieldAccess', 'index']);

export const IT = say`it`;

function callLabel(node: Node): Prose {
  const name = node.kind === 'builtinCall' ? `@${node.name}` : calleeName(node);
  return name ? code(`${name}()`) : say`a call`;
}

export class Chain {
  readonly causes: Moment[] = [];
  /** There were more causes than are told. */
  isCut = false;
  /** Each value on the way, in the blocks that it has been in, and the marks between which it stayed the same. */
  private readonly stays: { values: Value[]; name: Prose; since: number; until: number }[] = [];

  constructor(private readonly past: Past) {}

  add(when: When & { site: FileLine }, step: number, deed: Prose): void {
    const text = say`${lineLabel(this.past, when.site, 'Line')} ${deed}`;
    this.causes.push({ role: 'created', ...reported(this.past, when), step, text: plainText(text), markedText: text });
  }

  /** `ending` goes after the latest write. */
  follow(first: Read | null, ending: Prose = []): void {
    let read = first;
    let since = ending;
    for (; read && this.causes.length < MAX_CAUSES; since = []) read = this.tell(read, since);
    this.isCut ||= read !== null;
    this.tellCopies();
  }

  /** The pointers on the way to a value that an assignment had aimed anew: they decided which value was read. */
  tellAims(followed: readonly NamedPointer[], mark: number): void {
    for (const { holder, type, node } of followed.slice(0, MAX_AIMS)) {
      const link = linkBefore(this.past, valueAt({ ...holder, type }), mark);
      const phrase = link?.kind === 'assigned' && this.phrase(link.source);
      if (phrase) this.add(link.at, this.past.shown(link.at.step), say`had set ${spelled(node)} to ${phrase}`);
    }
  }

  /** A noun phrase for what an expression gave; null where it is too long to quote. */
  phrase(source: Source | null): Prose | null {
    if (!source) return null;
    if (source.kind === 'copy') return say`a copy of ${source.name}`;
    if (source.kind === 'result' || source.node.kind === 'call') return say`the result of ${callLabel(source.node)}`;
    const text = spell(source.node);
    if (text.includes('…') || text.length > MAX_EXPRESSION_LENGTH) return null;
    const known = source.operands.flatMap(({ name, value, mark }) => {
      const was = textOf(this.past, value, mark);
      return was === null ? [] : [say`${name} was <${was}>`];
    });
    const isQuotable = known.length > 0 && known.length <= 3 && source.node.kind !== 'addressOf';
    return say`<${text}>${isQuotable ? say`, where ${listed(known)}` : ''}`;
  }

  /** Such as ` to 5, a copy of x`. */
  private setTo(now: string | null, source: Source | null): Prose {
    const phrase = this.phrase(source);
    if (now === null) return phrase ? say` to ${phrase}` : [];
    if (source?.kind !== 'expression' || source.node.kind === 'call')
      return say` to <${now}>${phrase ? say`, ${phrase}` : ''}`;
    return say` to <${now}>${phrase && source.operands.length > 0 ? say` (${phrase})` : ''}`;
  }

  /** Tells the returns that a source leads through, and gives the value to go on with. */
  pursue(source: Source | null, target: Value | null): Read | null {
    if (!source || source.kind === 'copy') return source;
    if (source.kind === 'result') {
      this.add(source.at, source.at.step, say`returned ${this.phrase(source.source) ?? IT}`);
      return this.pursue(source.source, target);
    }
    if (!FORMULAS.has(source.node.kind)) return null;
    const varying = source.operands.filter(({ value }) => !isConstant(value.block));
    return varying.find(({ value }) => target && isSame(value, target)) ?? (varying.length === 1 ? varying[0] : null);
  }

  private tell(read: Read, since: Prose): Read | null {
    const { past } = this;
    const { value, name, mark } = read;
    const link = linkBefore(past, value, mark);
    const stay = this.stays.at(-1);
    if (stay && stay.values.length > 1 && stay.values.at(-1) === value && stay.since === mark)
      stay.since = link?.entry ?? 1;
    else this.stays.push({ values: [value], name, since: link?.entry ?? 1, until: mark });
    if (!link || link.kind === 'initial') {
      this.tellOrigin(read, link, since);
      return null;
    }
    const step = past.shown(link.at.step);
    const now = textOf(past, value, link.after);
    const earlier = { value, name, mark: link.before };
    const tellOwn = (text: Prose): Read | null => {
      const { times, mark: before } = this.repeatsOf(link);
      this.add(link.at, step, say`${text}${times}${since}`);
      this.isCut ||= before === null;
      return before === null ? null : { ...earlier, mark: before };
    };
    switch (link.kind) {
      case 'moved':
        this.add(
          link.at,
          step,
          say`moved ${name} from ${blockLabel(past, link.from.block)} to ${blockLabel(past, value.block)}${since}`,
        );
        Object.assign(this.stays.at(-1)!, { since: link.before }).values.push(link.from);
        return { ...earlier, value: link.from };
      case 'changed': {
        const [from, to] = [link.before, link.after].map((each) => textOf(past, link.part, each));
        const part = link.part.type === value.type ? name : spelled(link.target);
        const change = from && to && from !== 'undefined' ? say`changed ${part} from <${from}> to <${to}>` : null;
        return tellOwn(change ?? (to ? say`set ${part} to <${to}>` : say`wrote to ${part}`));
      }
      case 'written': {
        const by = link.call ? say`, in ${callLabel(link.call)}` : '';
        if (!link.isWhole) return tellOwn(say`wrote to a part of ${name}${by}`);
        this.add(
          link.at,
          step,
          say`${now || link.source ? say`set ${name}${this.setTo(now, link.source)}` : say`wrote to ${name}`}${by}${since}`,
        );
        return link.source?.kind === 'copy' ? link.source : null;
      }
    }
    const to = this.setTo(now, link.source);
    const text =
      link.kind === 'passed' ? say`called ${ownerLabel(value.block)} with ${name} set${to}` : say`set ${name}${to}`;
    const isUpdate =
      link.source?.kind === 'expression' &&
      FORMULAS.has(link.source.node.kind) &&
      link.source.operands.some((operand) => isSame(operand.value, value));
    if (isUpdate) return tellOwn(text);
    this.add(link.at, step, say`${text}${since}`);
    return this.pursue(link.source, value);
  }

  /** Passes over the earlier writes that the same statement made in a row. The mark is null if they are too many. */
  private repeatsOf({ value, at, before }: Link): { times: string; mark: number | null } {
    let [count, mark] = [1, before];
    for (; count <= MAX_REPEATS; count++) {
      const entry = lastEntry(this.past, value, mark);
      const written = entry === 0 ? null : writtenAt(this.past, entry);
      if (!written || written.at.step < 1 || written.at.site.statement !== at.site.statement)
        return { times: count > 1 ? ` (the last of ${formatCount(count)} writes by this line)` : '', mark };
      mark = written.before;
    }
    return { times: ` (the last of over ${formatCount(MAX_REPEATS)} writes by this line)`, mark: null };
  }

  private tellOrigin({ value, name, mark }: Read, link: Link | null, since: Prose): void {
    const { block, offset, type } = value;
    const { slot, cell, allocation } = block;
    const text = type && briefValue(this.past, { block, offset, type }, link?.after ?? mark);
    const location = slot?.source ?? cell?.location;
    if (allocation) {
      this.add(allocation.born, this.past.shown(allocation.born.step), say`allocated ${name}${since}`);
    } else if (location && (text || isConstant(block))) {
      const deed = isConstant(block)
        ? say`fixed ${name}${text ? say` as <${text}>` : ''} at compile time`
        : say`declared ${name} as <${text ?? ''}>${since}`;
      const born = block.activation?.bornStep ?? 0;
      this.add(
        { step: born, site: location, activation: block.activation },
        this.past.findScopeChange(block, born, true) ?? this.past.shown(born),
        deed,
      );
    }
  }

  private tellCopies(): void {
    const copies = this.stays
      .splice(0)
      .flatMap(({ values, name, since, until }) =>
        changedCopies(this.past, values, since, until).map((copy) => ({ ...copy, name })),
      );
    for (const { copied, through, changed, name } of copies.slice(0, MAX_COPIES)) {
      const now = textOf(this.past, changed.value, changed.after);
      const change = say`${lineLabel(this.past, changed.at.site)} changed that copy${now ? say` to <${now}>` : ''}`;
      const text = say`copied ${name} into <${variableName(changed.value.block) ?? ''}>${through ? say`, by way of ${through}` : ''}; ${change}`;
      this.add(copied.at, this.past.shown(changed.at.step), text);
    }
  }
}
