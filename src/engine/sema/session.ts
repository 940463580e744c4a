/** What analyses share: std's files and types, which outlive a snippet, and the snippet being compiled. */
import { limitBehind, NESTING_LIMIT } from '../capacity.ts';
import { formatCount } from '../counts.ts';
import type { Pun } from '../ir/premises.ts';
import type { Modules } from '../modules.ts';
import type { Diagnostic, Release } from '../report.ts';
import type { Node } from '../syntax/ast.ts';
import type { prepareImport, SourceLocation } from '../syntax/index.ts';
import { NotDecodable } from '../types/encoding.ts';
import { LayoutLoop } from '../types/layout.ts';
import type { ContainerType, StructType, Type } from '../types/type.ts';
import type { Cell } from '../types/value.ts';
import type { Context } from './context.ts';
import type { Decl } from './declarations/decl.ts';
import type { Func } from './declarations/function.ts';
import { failOnLayoutLoop, type Dependency } from './declarations/loops.ts';
import type { Passage } from './errors.ts';
import { declareGenerated, importStd } from './files.ts';
import type { Library } from './library.ts';
import { namespaceOf } from './declarations/namespace.ts';
import type { Constant, Operand } from '../ir/instructions.ts';
import { typeOperand, valueOf } from './operand.ts';
import type { ComptimeLog } from './recording/comptime-log.ts';
import type { Place } from './values/place.ts';

/** Comptime loop iterations and calls in one compilation, whatever `@setEvalBranchQuota` says. */
const MAX_COMPTIME_WORK = 2_000_000;
/** For a project's tests, whose functions each have that limit. */
const MAX_FORGIVEN_WORK = 4 * MAX_COMPTIME_WORK;
export const MAX_ANALYSIS_DEPTH = 10_000;
/** How many nested analyses fit the smallest JavaScript stack with room to spare. */
export const SHALLOW_DEPTH = 16;

/** The part of a session that is thrown away with the snippet. */
export interface Snippet {
  root(): StructType;
  readonly files: Record<string, Uint8Array>;
  /** Grows with each of `files` that is imported or embedded. */
  readonly usedFiles: Set<string>;
  readonly rootText: string;
  readonly modules: Modules;
  readonly testFilter: readonly string[];
  readonly isForgiving: boolean;
  readonly readImport: typeof prepareImport;
  readonly imported: Map<string, StructType>;
  readonly imports: Map<string, number>;
  /** The errors in imported files that don't block. */
  readonly remarks: Diagnostic[];
  /** Work found on the way, to be done before the program runs. */
  readonly pending: (() => void)[];
  /** The part of that work whose errors no later call would meet. */
  readonly comptimeBlocks: Set<() => void>;
  readonly reached: Set<Func>;
  readonly variables: Cell[];
  /** What the program exports, by name. One may be wanted before its turn to be analysed. */
  readonly exports: Map<string, () => Place>;
  /** The user's container-level constants that have been analysed, and whether run-time code uses each. */
  readonly constants: Map<Cell, boolean>;
  readonly comptime: ComptimeLog;
  readonly tests: { func: Func; location: SourceLocation }[];
  readonly puns: Pun[];
  readonly erased: Set<Type>;
  /** The user's statements analysed so far. */
  progress: number;
  readonly compileLog: { passage: Passage; text: string }[];
}

export class Session {
  readonly stdFiles = new Map<string, StructType>();
  /** The innermost analysis under way. */
  current: Context | null = null;
  /** The run-time function whose body is being analysed. */
  currentFunction: Func | null = null;
  /** How many analyses are nested. */
  depth = 0;
  /** That depth at the outermost comptime call whose result will be remembered. */
  outermostCallDepth: number | null = null;
  readonly resolving: Dependency[] = [];
  /** Where each was declared. */
  readonly comptimeVariables = new WeakMap<Cell, Passage>();
  readonly typeInfos = new WeakMap<Type, Constant>();
  private readonly typesByPosition = new WeakMap<Node, Map<string, Type>>();
  private readonly builtinTypes = new Map<string, Type>();
  private work = 0;
  private forgivenWork = 0;
  private emptyRoot: StructType | null = null;

  constructor(
    readonly library: Library,
    readonly release: Release,
    readonly isTest: boolean,
    /** If not, std sees an empty root, so that nothing that it caches depends on the snippet. */
    private readonly stdSeesRoot: boolean,
    /** The text of the module that tells the start-up code how much room the arguments need. */
    readonly argumentRoom: string,
    public snippet: Snippet,
  ) {}

  begin(snippet: Snippet): void {
    this.snippet = snippet;
    this.work = this.forgivenWork = 0;
  }

  rootForStd(): StructType {
    if (this.stdSeesRoot) return this.snippet.root();
    return (this.emptyRoot ??= declareGenerated(this, 'root', ''));
  }

  within<Result>(cx: Context, work: () => Result): Result {
    const outer = this.current;
    this.current = cx;
    try {
      if (++this.depth > MAX_ANALYSIS_DEPTH) this.stopRecursion(cx);
      return work();
    } catch (error) {
      if (error instanceof LayoutLoop) failOnLayoutLoop(cx, error.type);
      if (error instanceof NotDecodable) cx.fail('unable to evaluate comptime expression');
      const limit = limitBehind(error);
      // A few analyses can't fill the stack, so then it is one body that nests too deeply.
      if (limit === NESTING_LIMIT && this.depth > SHALLOW_DEPTH) this.stopRecursion(cx);
      if (limit) cx.stop('limit', limit);
      throw error;
    } finally {
      this.depth--;
      this.current = outer;
    }
  }

  stopRecursion(cx: Context): never {
    return cx.stop('limit', 'comptime recursion limit reached: the calls nest too deeply');
  }

  /** `amount` is in branches, or their equivalent. */
  spendWork(cx: Context, amount = 1): void {
    if ((this.work += amount) > MAX_COMPTIME_WORK)
      cx.stop('limit', `comptime limit reached: more than ${formatCount(MAX_COMPTIME_WORK)} branches' worth of work`);
  }

  /** What was done so far doesn't count against what comes next, within a bound that stops endless instantiation. */
  forgiveWork(): void {
    const amount = Math.min(this.work, MAX_FORGIVEN_WORK - this.forgivenWork);
    this.work -= amount;
    this.forgivenWork += amount;
  }

  /** A type's identity is where it is declared plus `key`, which stands for what it captures. */
  typeAt<Made extends Type>(node: Node, key: string, make: () => Made): Made {
    let types = this.typesByPosition.get(node);
    if (!types) this.typesByPosition.set(node, (types = new Map<string, Type>()));
    let type = types.get(key) as Made | undefined;
    if (!type) types.set(key, (type = make()));
    return type;
  }

  countTypesAt(node: Node): number {
    return this.typesByPosition.get(node)?.size ?? 0;
  }

  /** Notes that `func` may run, so that its errors are reported before anything does. */
  reach(func: Func, passage: Passage | null): void {
    if (!func.isAnalysedEagerly) return;
    this.currentFunction?.callees.add(func);
    const { reached, pending } = this.snippet;
    if (reached.has(func)) return;
    reached.add(func);
    pending.push(() => {
      if (func.isComptimeOnly) return;
      func.analyse(passage);
      for (const callee of func.callees) this.reach(callee, passage);
    });
  }

  /** A declaration of std's, by its dotted path in `file`. */
  stdMember(cx: Context, file: string, path: string): Operand {
    let member: Operand = typeOperand(importStd(this, file) ?? cx.fail(`std has no ${file}`));
    for (const name of path.split('.')) {
      const decl: Decl | null | undefined = namespaceOf(valueOf(member) as Type)?.find(name, 'std');
      member = (decl ?? cx.fail(`std's ${file} has no ${path}`)).place().load(cx);
    }
    return member;
  }

  /** A type of `std.builtin`, as std itself sees it. */
  builtinType(cx: Context, path: string): ContainerType {
    let type = this.builtinTypes.get(path);
    if (!type) this.builtinTypes.set(path, (type = valueOf(this.stdMember(cx, 'builtin.zig', path)) as Type));
    return type as ContainerType;
  }
}
