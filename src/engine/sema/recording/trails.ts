/**
 * The steps of the user's compile-time code. Sema may abandon a call and make a deep one out of turn (see
 * `calls/postponing.ts`), so each evaluation keeps its own trail, and they are put in order afterwards.
 */
import type { ComptimeCall, ComptimeFrame, ComptimeRecord, ComptimeStep } from '../../ir/comptime.ts';
import type { FileLine } from '../../report.ts';
import type { Context } from '../context.ts';
import { isStepped } from '../files.ts';
import { lineOf, localsOf, valueIn } from './locals.ts';

const MAX_STEPS = 2000;
/** In frames and names. */
const MAX_COST = 100_000;

/** `body` is the trail of the call that the step ends. Null stands where there was no room for more. */
type Entry = { readonly step: ComptimeStep; readonly body?: Trail } | null;

interface Trail {
  readonly id: number;
  readonly entries: Entry[];
}

export class Trails {
  private readonly root: Entry[] = [];
  private readonly byContext = new WeakMap<Context, Trail>();
  private readonly byBody = new Map<string, Trail>();
  private trails = 0;
  private steps = 0;
  private cost = 0;

  private trailOf(cx: Context): Trail {
    let trail = this.byContext.get(cx);
    if (!trail) this.byContext.set(cx, (trail = { id: ++this.trails, entries: isCalled(cx) ? [] : this.root }));
    return trail;
  }

  private frameOf(cx: Context, line: FileLine): ComptimeFrame {
    const locals = localsOf(cx).flatMap((local) => valueIn(local) ?? []);
    this.cost += 1 + locals.length;
    const name = cx.activation?.func.name ?? cx.ownerName;
    return { id: this.trailOf(cx).id, name, isFunction: cx.activation !== null, ...line, locals };
  }

  private add(cx: Context, line: FileLine, call?: ComptimeCall, body?: Trail): void {
    const { entries } = this.trailOf(cx);
    if (entries.at(-1) === null) return;
    if (++this.steps > MAX_STEPS || this.cost > MAX_COST) {
      // The call's own steps came before the room ran out.
      if (body) entries.push({ step: { frames: [] }, body });
      return void entries.push(null);
    }
    const frames = [this.frameOf(cx, line)];
    for (let at = cx; isCalled(at); at = at.caller!) frames.push(this.frameOf(at.caller!, lineOf(at.caller!)));
    entries.push({ step: { frames: frames.reverse(), call }, body });
  }

  addStep(cx: Context, line: FileLine): void {
    this.add(cx, line);
  }

  /** `key` stands for the function and its arguments. */
  finish(cx: Context, key: string): void {
    const trail = isCalled(cx) ? this.trailOf(cx) : null;
    if (trail?.entries[0]) this.byBody.set(key, trail);
  }

  addCall(cx: Context, key: string, call: ComptimeCall): void {
    if (!cx.isTypeOnly) this.add(cx, lineOf(cx), call, this.byBody.get(key));
  }

  flatten(): ReturnType<ComptimeRecord['steps']> {
    const steps: ComptimeStep[] = [];
    const seen = new Set<Trail | undefined>([undefined]);
    const pending = this.root.toReversed();
    for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
      if (!entry || (entry.step.frames.length === 0 && seen.has(entry.body))) return { steps, isCut: true };
      const { step, body } = entry;
      if (seen.has(body)) steps.push(body ? { ...step, isRemembered: true } : step);
      else pending.push({ step }, ...body!.entries.toReversed());
      seen.add(body);
    }
    return { steps, isCut: false };
  }
}

/** Whether the user's code called it at compile time. What std calls stands on its own. */
const isCalled = ({ caller }: Context): boolean => caller !== null && caller.isComptime && isStepped(caller.file);
