/** The state of one analysis: a function's body, a comptime or inline call, or a declaration's value. */
import type { Body, CheckTopic, Constant, Instruction, Message, Operand } from '../ir/instructions.ts';
import { NO_CIRCUMSTANCES, type Circumstances, type Source } from '../ir/source.ts';
import type { DiagnosticCause } from '../report.ts';
import type { AnyNode, Node } from '../syntax/index.ts';
import { hasFeature, type Feature } from '../syntax/releases.ts';
import { NORETURN, VOID_TYPE } from '../types/construct.ts';
import type { Type } from '../types/type.ts';
import type { Join } from './control/join.ts';
import type { Func } from './declarations/function.ts';
import { compileError, rootPassageOf, type At, type FailureKind, type Note, type Passage } from './errors.ts';
import { isStepped, type ZigFile } from './files.ts';
import { NEVER, TRUE } from './operand.ts';
import type { ComptimeLog } from './recording/comptime-log.ts';
import type { Scope } from './scope.ts';
import type { Session } from './session.ts';
import type { InferredErrorSet } from './types/inferred-errors.ts';

type Unplaced<I> = I extends Instruction ? Omit<I, 'source'> : never;

/** The function whose body is being analysed. */
export interface Activation {
  readonly func: Func;
  readonly returnType: Type;
  readonly errors: InferredErrorSet | null;
  /** Where `return` goes in a comptime or inline call. */
  readonly exit: Join | null;
  /** The scope outside the parameters. */
  readonly outerScope: Scope;
  /** Its comptime-known arguments, which name the types that it returns. */
  readonly args: readonly Constant[];
}

export interface Quota {
  used: number;
  limit: number;
}

const DEFAULT_BRANCH_QUOTA = 1000;
const MAX_CALL_NOTES = 10;
const FORGIVEN = new Set<Feature>(['escapingComptimeVariables', 'undefinedArithmetic', 'uncheckedPointerSentinel']);

/** Abandons an expression, one of whose operands never yields. Made once: it is thrown often and has no use for a stack. */
export const DIVERGED = new Error('control flow left the expression');

export class Context {
  body: Body = [];
  /** Why the code is being evaluated at comptime, or null if it is not. */
  comptimeReason: string | null = null;
  /** Where comptime evaluation began. */
  private comptimeStart: At;
  /** The declaration that asked for it. */
  private comptimeCause: Note | null = null;
  /** Inside `@TypeOf`, where nothing will run. */
  isTypeOnly = false;
  isSafe = true;
  /** How many run-time branches and loops enclose the code. */
  runtimeDepth = 0;
  /** The innermost of them. */
  runtimePassage: Passage | null = null;
  activation: Activation | null = null;
  quota: Quota = { used: 0, limit: DEFAULT_BRANCH_QUOTA };
  /** What inlined code that isn't stepped counts as. */
  inheritedSource: Source | null = null;
  /** What places call the file, if the code is stepped: the user's always is, and a body of std's on request. */
  steppedAs: string | undefined;
  circumstances = NO_CIRCUMSTANCES;
  private lastSource: { at: At; circumstances: Circumstances; scope: Scope; source: Source } | null = null;
  /** The name that a type gets if `node` declares one; null names it after the call. */
  typeNaming: { node: Node; name: string | null } | null = null;
  /** The declaration being analysed, which anonymous types are named after. */
  ownerName = 'comptime';
  /** Whether that is a container, and these are its fields. */
  isInFields = false;
  /** Set in a comptime or inline call. */
  caller: Context | null = null;
  /** Stands for an inline call of the user's, with what is known of its arguments. */
  inlineKey: string | null = null;
  /** The expression that last yielded a branch's value. */
  yieldedAt: At | null = null;
  /** The files that the headers of the `@cImport` under way stand for. */
  cHeaders: Set<string> | null = null;
  /** The user's code that led here. */
  origin: Passage | null;

  constructor(
    readonly session: Session,
    readonly file: ZigFile,
    public scope: Scope,
    public at: At,
  ) {
    this.origin = session.current?.userPassage ?? null;
    this.comptimeStart = at;
    this.steppedAs = isStepped(file) ? file.path : undefined;
  }

  get log(): ComptimeLog {
    return this.session.snippet.comptime;
  }

  get isComptime(): boolean {
    return this.comptimeReason !== null;
  }

  /** Whether the code is stepped and its names drawn. */
  get isTraced(): boolean {
    return this.steppedAs !== undefined && this.comptimeReason === null;
  }

  /** Whether it is the user's own run-time code, which is checked more closely than a build would. */
  get isWatched(): boolean {
    return this.isTraced && this.isStrict;
  }

  get emitsChecks(): boolean {
    return this.isSafe || this.isWatched;
  }

  /** std compiles, so checks that only reject programs are skipped for it. */
  get isStrict(): boolean {
    return this.file.origin === 'user' || this.file.origin === 'zon';
  }

  /** Whether the release that the snippet runs under has a feature. */
  allows(feature: Feature): boolean {
    const { release, snippet } = this.session;
    return hasFeature(release, feature) || (snippet.isForgiving && this.isStrict && FORGIVEN.has(feature));
  }

  get passage(): Passage {
    return { file: this.file, at: this.at };
  }

  get userPassage(): Passage | null {
    const { file, at, origin } = this;
    if (file.origin !== 'user') return origin;
    return file.importedAt && origin ? { file, at, root: rootPassageOf(origin) } : { file, at };
  }

  get source(): Source | null {
    if (this.steppedAs === undefined) return this.inheritedSource;
    // Nothing that is emitted at comptime runs.
    if (this.comptimeReason !== null) return null;
    // An expression's instructions mostly follow one another, and can share theirs.
    const { at, circumstances, lastSource: last } = this;
    if (last?.at === at && last.circumstances === circumstances && last.scope === this.scope) return last.source;
    return (this.lastSource = { at, circumstances, scope: this.scope, source: this.sourceOf(at) }).source;
  }

  private sourceOf(at: At): Source {
    const { line, column } = this.file.source.positionOf(at.pos);
    const { statement, deferral, exit, loop } = this.circumstances;
    const expression = 'kind' in at ? (at as AnyNode) : null;
    const file = this.steppedAs ?? '';
    const comptimeVariables = this.log.variablesIn(this);
    return {
      file,
      line,
      // std's packs keep only its lines.
      column: this.isStrict ? column : 1,
      statement,
      deferral,
      exit,
      loop,
      expression,
      inlined: null,
      expandedAt: this.inheritedSource,
      isChecked: this.isSafe || !this.isStrict,
      comptimeVariables,
    };
  }

  /** Returns what to put back afterwards. It takes no callback, since comptime recursion is short of stack. */
  enter(change: Partial<Circumstances>): Circumstances {
    const outer = this.circumstances;
    if (this.isTraced) this.circumstances = { ...outer, ...change };
    return outer;
  }

  amid<Result>(change: Partial<Circumstances>, work: () => Result): Result {
    const outer = this.enter(change);
    const result = work();
    this.circumstances = outer;
    return result;
  }

  fail(message: string, ...notes: Note[]): never {
    return this.stop('compile-error', message, notes);
  }

  failAt(at: At, message: string, ...notes: Note[]): never {
    this.at = at;
    return this.fail(message, ...notes);
  }

  failFor(cause: DiagnosticCause, message: string, ...notes: Note[]): never {
    return this.stop('compile-error', message, notes, cause);
  }

  /** The snippet is fine, and the engine falls short. Unlike `unsupported`, it lets `auto` try another release. */
  failForLackOf(feature: string): never {
    return this.failFor({ code: 'missing-feature', feature }, `${feature} is not supported`);
  }

  stop(kind: FailureKind, message: string, notes: readonly Note[] = [], cause?: DiagnosticCause): never {
    const reason = this.comptimeReason;
    // The reason for being at comptime is told last, where it arose, after the calls that lead back there.
    const all =
      reason !== null && notes.at(-1) === reason
        ? [...notes.slice(0, -1), ...this.callNotes('at comptime from'), ...this.reasonNotes(reason)]
        : [...notes, ...this.callNotes('at comptime')];
    throw compileError(kind, message, this.passage, this.userPassage, all, cause);
  }

  private reasonNotes(reason: string): Note[] {
    if (this.caller?.isComptime) return this.caller.reasonNotes(reason);
    return [this.noteAt(this.comptimeStart, reason), ...(this.comptimeCause ? [this.comptimeCause] : [])];
  }

  /** The user's comptime and inline calls that led here, innermost first. */
  private callNotes(atComptime: string): Note[] {
    const calls: { message: string; passage: Passage; count: number }[] = [];
    for (
      let { caller, file, isComptime }: Context = this;
      caller && calls.length < MAX_CALL_NOTES;
      { caller, file, isComptime } = caller
    ) {
      const last = calls.at(-1);
      if (file.origin !== 'user' || caller.file.origin !== 'user') continue;
      if (last?.passage.at === caller.at) last.count++;
      else
        calls.push({ message: `called ${isComptime ? atComptime : 'inline'} here`, passage: caller.passage, count: 1 });
    }
    return calls.map(({ message, passage, count }) => ({
      message: count > 1 ? `${message} (${count} times)` : message,
      passage,
    }));
  }

  noteAt(at: At, message: string): Note {
    return { message, passage: { file: this.file, at } };
  }

  emit<Draft extends Unplaced<Instruction>>(draft: Draft): Draft & { source: Source | null } {
    if (this.comptimeReason !== null)
      this.fail(
        'unable to evaluate comptime expression',
        ...(draft.op === 'project' ? [] : ['operation is runtime due to this operand']),
        this.comptimeReason,
      );
    return this.append(draft);
  }

  /**
   * Like `emit`, but allowed at comptime: for instructions that vanish again when control flow turns out to be
   * comptime-known, and for those that fail only if their result is needed, which in `rows[i].len` it isn't.
   */
  append<Draft extends Unplaced<Instruction>>(draft: Draft): Draft & { source: Source | null } {
    const instruction = draft as Draft & { source: Source | null };
    instruction.source = this.source;
    this.body.push(instruction);
    return instruction;
  }

  /** A safety check. */
  check(condition: Operand, ...message: Message): void {
    if (this.emitsChecks && condition !== TRUE) this.emit({ op: 'check', type: VOID_TYPE, condition, message });
  }

  /** A safety check whose panic can be explained. */
  checkFor(topic: CheckTopic, condition: Operand, ...message: Message): void {
    if (!this.isTraced) this.check(condition, ...message);
    else if (this.emitsChecks && condition !== TRUE)
      this.emit({ op: 'check', type: VOID_TYPE, condition, message, topic });
  }

  panicFor(topic: CheckTopic, ...message: Message): Operand {
    this.emit({ op: 'panic', type: NORETURN, message, topic });
    return NEVER;
  }

  panic(...message: Message): Operand {
    this.emit({ op: 'panic', type: NORETURN, message });
    return NEVER;
  }

  /** `@panic` or `@trap`. */
  writtenPanic(...message: Message): Operand {
    this.emit({ op: 'panic', type: NORETURN, message, isWritten: true });
    return NEVER;
  }

  /** Ends the run if it gets here. */
  unsupported(feature: string): Operand {
    if (this.isComptime || this.isTypeOnly) this.stop('unsupported', `${feature} is not supported`);
    this.emit({ op: 'unsupported', type: NORETURN, feature });
    return NEVER;
  }

  step(at: At): void {
    if (this.isComptime) this.log.noteStep(this, at);
    if (this.isTraced)
      this.body.push({
        op: 'step',
        type: VOID_TYPE,
        isAway: !!this.file.importedAt || !this.isStrict,
        source: this.sourceOf(at),
      });
  }

  /** Counts a loop iteration or a call at comptime. A remembered call counts as the branches that it first took. */
  spendBranch(count = 1): void {
    this.session.spendWork(this);
    const { limit } = this.quota;
    if ((this.quota.used += count) > limit && this.isStrict)
      this.fail(
        `evaluation exceeded ${limit} backwards branches`,
        `use @setEvalBranchQuota() to raise the branch limit from ${limit}`,
      );
  }

  locate<Result>(at: At, work: () => Result): Result {
    const saved = this.at;
    this.at = at;
    const result = work();
    this.at = saved;
    return result;
  }

  atComptime<Result>(reason: string, work: () => Result, cause: Note | null = null): Result {
    const saved = this.comptimeReason;
    if (saved === null) {
      this.comptimeStart = this.at;
      this.comptimeCause = cause;
    }
    this.comptimeReason ??= reason;
    const result = work();
    this.comptimeReason = saved;
    return result;
  }

  /** Runs `work` in a scope of its own, and gives `NEVER` if it diverges. */
  guard(work: () => Operand): Operand {
    const { scope, at, comptimeReason, body, isTypeOnly, circumstances } = this;
    try {
      return work();
    } catch (error) {
      if (error !== DIVERGED) throw error;
      this.at = at;
      this.comptimeReason = comptimeReason;
      this.body = body;
      this.isTypeOnly = isTypeOnly;
      this.circumstances = circumstances;
      return NEVER;
    } finally {
      this.scope = scope;
    }
  }

  /** The code that `work` emits, which runs or not depending on a run-time value. */
  runtimeBody(work: () => Operand): Body {
    const { body, runtimePassage } = this;
    const nested: Body = (this.body = []);
    this.runtimeDepth++;
    this.runtimePassage = this.passage;
    this.guard(work);
    this.runtimeDepth--;
    this.runtimePassage = runtimePassage;
    this.body = body;
    return nested;
  }

  runtimeNotes(message: string): Note[] {
    return this.runtimePassage ? [{ message, passage: this.runtimePassage }] : [];
  }
}
