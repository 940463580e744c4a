/** Uses of undefined bits, told from where those bits came from. */
import type { Logged } from '../../machine/incident-log.ts';
import { stdCalleeAt, type Instant, type Origin } from '../../memory/history.ts';
import type { UndefinedUse, UseOfUndefined } from '../../memory/incident.ts';
import { code, say, type Prose } from '../../prose.ts';
import type { Moment } from '../../report.ts';
import { Picture } from '../../snapshot/picture.ts';
import { typeOf } from '../../trace/blocks.ts';
import type { Spot } from '../../trace/copies.ts';
import { gapAt, type Gap } from '../../trace/gaps.ts';
import type { Past } from '../../trace/past.ts';
import { columnAt, pathInBlock, roleInMap } from '../../trace/paths.ts';
import { friendlyName } from '../../trace/type-names.ts';
import { sizeOf } from '../../types/layout.ts';
import type { Type } from '../../types/type.ts';
import { placeLabel } from '../labels.ts';
import { nameThrough } from './reached.ts';
import { callAt, kindCalledAt, moment, stdCallAt, type Told } from './story.ts';
import { undefinedSpot } from './undefined-spot.ts';
import { lineLabel } from '../lines.ts';
import type { When } from '../../trace/places.ts';

const USES: Record<UndefinedUse, [direct: string, inStd: string]> = {
  branch: ['this branch depends on it', 'branches on it'],
  index: ['this index or length depends on it', 'uses it as an index or a length'],
  dereference: ['this follows it as a pointer', 'follows it as a pointer'],
  call: ['this calls through it', 'calls through it'],
  arithmetic: ['this arithmetic depends on it', 'computes with it'],
  check: ['a safety check here depends on it', 'checks it'],
  output: ['this outputs it', 'outputs it'],
  free: ['this frees it', 'needs it to free memory'],
};

class Teller {
  private readonly picture: Picture;
  private readonly at: Instant;
  private readonly spot: Spot | null;
  private readonly name: Prose;
  private readonly used: Moment | null;

  constructor(
    private readonly past: Past,
    logged: Logged,
    private readonly incident: UseOfUndefined,
  ) {
    const at = (this.at = logged.at);
    this.picture = Picture.of(past, at);
    this.spot = undefinedSpot(past, logged, incident);
    this.name = this.spot ? this.nameOf(this.spot, 1) : this.unplacedName(incident.value.origin);
    const [call, texts] = [stdCallAt(at.site), USES[incident.use]];
    this.used = moment(past, 'used', at, call ? say`${call} ${texts[1]}` : say`${texts[0]}`);
  }

  tell(): Told {
    const { past, spot, at } = this;
    const { origin } = this.incident.value;
    const gap = spot && gapAt(past, spot, at.mark);
    if (gap && (!origin || gap.kind === 'payload' || origin.reason === 'declared')) return this.ofGap(spot, gap);
    if (spot && roleInMap(spot.block, spot.offset) === 'value' && origin?.reason !== 'invalidated') {
      const told = this.ofNewEntry(spot);
      if (told) return told;
    }
    switch (origin?.reason) {
      case 'invalidated':
        return this.ofInvalidated(origin);
      case 'allocated':
        return this.ofAllocated(origin);
      case 'assigned':
        return this.ofAssigned(origin);
      case 'declared':
        return this.ofDeclared(origin);
      default:
        return this.ofUnknown();
    }
  }

  private nameOf({ block, offset }: Spot, size: number, type: Type | null = null): Prose {
    const role = roleInMap(block, offset);
    const reached = nameThrough(this.picture, block, role ? [] : pathInBlock(block, offset, size, type));
    if (role) return say`a ${role} in ${reached ? code(reached) : 'a map'}`;
    return reached && !columnAt(block, offset) ? code(reached) : placeLabel(this.past, block, offset, size, type);
  }

  /** For bits that no drawn value holds any more. */
  private unplacedName(origin: Origin | null): Prose {
    const statement = origin?.reason === 'declared' ? origin.site.statement : null;
    return statement?.kind === 'varDecl' ? say`a value that came from <${statement.name.name}>` : say`a value`;
  }

  /** What was made undefined as a whole, if that is still there. */
  private wholeOf({ address }: Origin): Prose | null {
    const block = this.picture.liveBlockAt(address)?.block;
    if (!block) return null;
    const offset = address - block.address;
    return this.nameOf({ block, offset }, typeOf(block) || offset === 0 ? block.size - offset : 1);
  }

  private told(
    created: When | null,
    text: Prose,
    fix: Prose | null,
    message = say`${this.name} is used while it is undefined`,
  ): Told {
    return { message, story: [created && moment(this.past, 'created', created, text), this.used], fix };
  }

  private lastWrite({ block, offset }: Spot): Instant | null {
    const entry = this.past.journal.entryAt(block.space, (block.index + offset) >> 3, this.at.mark);
    return entry === 0 ? null : this.past.instantOf(entry);
  }

  private ofGap({ block }: Spot, { kind, type, offset, tagOffset }: Gap): Told {
    const whole = this.nameOf({ block, offset }, sizeOf(type), type);
    const written = this.lastWrite({ block, offset: tagOffset ?? offset });
    if (kind === 'padding') {
      return this.told(
        written,
        say`<${friendlyName(type)}> has padding, which setting its fields leaves undefined`,
        say`Go field by field, as <std.meta.eql()> and <std.hash.autoHash()> do, and not by the struct's bytes.`,
        say`the padding in ${whole} is used, and it is undefined`,
      );
    }
    const state = type.kind === 'optional' ? say`<null>` : type.kind === 'union' ? 'another of its fields' : 'an error';
    return {
      message: say`the payload of ${whole} is used while there is none`,
      story: [
        written && moment(this.past, 'ended', written, say`${whole} is set to ${state}, so the payload is gone`),
        this.used,
      ],
      fix: say`A pointer to a payload is good only until the next assignment to ${whole}. Copy the value out before that.`,
    };
  }

  /** The entry was made when its key was written. */
  private ofNewEntry({ block, offset }: Spot): Told | null {
    const values = columnAt(block, offset);
    const keys = block.allocation?.columns?.find((column) => roleInMap(block, column.offset) === 'key');
    if (!values || !keys) return null;
    const slot = Math.floor((offset - values.offset) / sizeOf(values.type));
    const keyOffset = keys.offset + slot * sizeOf(keys.type);
    const { space, index } = this.past.bytesAt(block, keyOffset, 1, this.at.mark);
    const added = this.lastWrite({ block, offset: keyOffset });
    if (!added || space.firstUndefined(index, 1) >= 0) return null;
    return this.told(
      added,
      say`the entry gets its key, but no value`,
      say`A new entry has no value yet. Set <value_ptr.*> when <found_existing> is false, or use <getOrPutValue()>.`,
    );
  }

  /** A function of the user's is named by the line that called it: that is where the reader must look. */
  private ofInvalidated(origin: Origin): Told {
    const { past, name } = this;
    const { activation } = past.timeline.positionAt(Math.max(origin.step, 1));
    const isStd = stdCalleeAt(origin.site) !== null;
    if (!isStd && activation === this.at.activation) return this.ofAssigned(origin);
    const site = isStd ? origin.site : (activation?.callSite ?? origin.site);
    const call = callAt(site);
    const text = say`${call} sets ${this.wholeOf(origin) ?? 'it'} to <undefined>`;
    const kind = kindCalledAt(site);
    const canClear = kind === 'list' || kind === 'hash-map' || kind === 'array-hash-map';
    const clear = canClear ? say` To empty a container and go on using it, call <clearAndFree()>.` : '';
    return {
      message: say`${name} is used after ${call} made it undefined at ${lineLabel(past, site)}`,
      story: [
        moment(past, 'ended', { step: origin.step, site, activation: isStd ? activation : activation?.caller }, text),
        this.used,
      ],
      fix: say`Finish with it before that call, or give it a value again afterwards.${clear}`,
    };
  }

  private ofAllocated(origin: Origin): Told {
    const by = stdCallAt(origin.site) ?? 'the allocator';
    const allocation = this.picture.liveBlockAt(origin.address)?.block.allocation;
    const kind = kindCalledAt(origin.site);
    const message = say`${this.name} was allocated but never set`;
    if (allocation?.isSingle) {
      const fields = allocation.element?.kind === 'struct' ? allocation.element.shape().fields : [];
      const hasDefaults = fields.some((field) => field.defaultValue() !== undefined);
      const fix = hasDefaults
        ? say`Assign the whole value straight after ${by}, as <ptr.* = .{ … }>: that is what applies the fields' defaults.`
        : say`Assign the whole value straight after ${by}, through <ptr.*>.`;
      return this.told(
        origin,
        say`${by} gives undefined bytes${hasDefaults ? ', without the default values' : ''}`,
        fix,
        message,
      );
    }
    const fix =
      kind === 'allocator'
        ? say`Set every element before reading it, for example with <@memset>, or slice off only the part that was filled.`
        : null;
    return this.told(
      origin,
      say`${by} ${kind === 'allocator' ? 'gives undefined bytes' : 'makes room, but puts no values there'}`,
      fix,
      message,
    );
  }

  private ofAssigned(origin: Origin): Told {
    const by = stdCallAt(origin.site);
    if (!by)
      return this.told(
        origin,
        say`${this.wholeOf(origin) ?? 'it'} is set to <undefined>`,
        say`Give it a value before this use.`,
      );
    const hasOldLength = this.at.activation?.shape.sites?.some(({ loop, file }) => {
      const { statement } = origin.site;
      return (
        loop?.node.kind === 'for' &&
        file === origin.site.file &&
        statement &&
        statement.start >= loop.node.start &&
        statement.end <= loop.node.end
      );
    });
    const fix =
      hasOldLength && kindCalledAt(origin.site) === 'list'
        ? say`A <for> loop takes the slice, with its length, once. To remove items on the way, use a <while> loop with an index, and test it against the list's length each round.`
        : null;
    return this.told(origin, say`${by} leaves it undefined`, fix);
  }

  private ofDeclared(origin: Origin): Told {
    const drawn = this.picture.liveBlockAt(origin.address);
    const isPartlyFilled = drawn?.value.kind === 'array' && drawn.value.items.some((item) => item.kind === 'element');
    const fix =
      isPartlyFilled && stdCallAt(this.at.site)
        ? say`Pass only the part that was filled, as <buffer[0..len]>, or give the rest a value.`
        : drawn?.value.kind === 'undefined' || drawn?.value.kind === 'scalar'
          ? say`Give it a value before this use. If it may have none, make it optional: <undefined> cannot be tested for.`
          : say`Give it a value before this use.`;
    const statement = origin.site.statement;
    const declared = statement?.kind === 'varDecl' ? code(statement.name.name) : null;
    return this.told(origin, say`${this.wholeOf(origin) ?? declared ?? 'it'} starts out undefined`, fix);
  }

  /** As for a field that a literal leaves undefined: the last write to the bytes brought that. */
  private ofUnknown(): Told {
    const written = this.spot && this.lastWrite(this.spot);
    return this.told(
      written,
      say`this leaves ${this.name} undefined`,
      this.spot && say`Give it a value before this use.`,
    );
  }
}

export const tellUseOfUndefined = (past: Past, logged: Logged, incident: UseOfUndefined): Told =>
  new Teller(past, logged, incident).tell();
