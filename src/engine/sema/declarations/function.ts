/** A function, or one instance of a generic function, and the analysis of its body. */
import type { Constant, Operand } from '../../ir/instructions.ts';
import type { FunctionBody } from '../../ir/program.ts';
import type { Block, FnDecl, Node, Param, TestDecl } from '../../syntax/ast.ts';
import { fromByteString } from '../../syntax/index.ts';
import { supplyBody, type SourceLocation } from '../../syntax/index.ts';
import { ANYERROR, errorUnionType, functionType, VOID_TYPE } from '../../types/construct.ts';
import type { ContainerType, FunctionType, Type } from '../../types/type.ts';
import { functionIn, FunctionValue, type Value } from '../../types/value.ts';
import { Context } from '../context.ts';
import { functionBody } from '../control/block.ts';
import { bindConstant } from '../control/variables.ts';
import { CompileError, type Passage } from '../errors.ts';
import { steppedLocation, type ZigFile } from '../files.ts';
import { isCalledAlike } from '../linking.ts';
import { refine, valueOf } from '../operand.ts';
import type { Snippet } from '../session.ts';
import type { ErrorSetUse } from '../types/error-loops.ts';
import { InferredErrorSet } from '../types/inferred-errors.ts';
import { signatureOf } from '../types/signature.ts';
import { staysAtComptime } from '../types/validity.ts';
import type { Decl } from './decl.ts';
import type { Namespace } from './namespace.ts';

const TEST_TYPE = functionType({
  params: [],
  returnType: errorUnionType(ANYERROR, VOID_TYPE),
  convention: 'auto',
  isVariadic: false,
});

/** For each parameter of an instance: its value if that is comptime-known, else its type. */
export type Binding = Constant | Type;

export class Func extends FunctionValue {
  /** The functions that its body may run. */
  readonly callees = new Set<Func>();
  /** Instances by their arguments. */
  readonly instances = new Map<string, Func>();
  /** Comptime calls by their arguments: the result, the branches used, and the quota at its end. */
  readonly results = new Map<string, { value: Constant; branches: number; quota: number }>();
  /** The functions whose inferred error sets its body needs. */
  readonly errorSetUses = new Map<Func, ErrorSetUse>();
  isBeingAnalysed = false;
  /** An instance starts with the branch quota of its first caller. */
  branchQuota = 0;
  /** Set once an `extern` function is called or pointed at. */
  inLibc: Func | null = null;
  /** Those of the program that declares it `extern`. They are all known only when it has been compiled. */
  private exports: Snippet['exports'] | null = null;
  private analysed: FunctionBody | null = null;
  private stepped: FunctionBody | null = null;

  private constructor(
    readonly namespace: Namespace,
    readonly file: ZigFile,
    readonly node: FnDecl | TestDecl,
    readonly name: string,
    readonly type: FunctionType,
    private readonly bindings: readonly Binding[] | null,
  ) {
    super();
    if (this.errors) this.errors.owner = this;
  }

  static declare(cx: Context, { namespace, file, name }: Decl, node: FnDecl): Func {
    const convention = node.inlining === 'inline' ? 'inline' : node.linkage && node.library !== 'host' ? 'c' : 'auto';
    const type = signatureOf(cx, node.proto, convention, () => `${namespace.name()}.${name}`);
    const func = new Func(namespace, file, node, name, type, null);
    if (cx.isStrict && func.external) func.exports = cx.session.snippet.exports;
    return func;
  }

  static forTest(namespace: Namespace, node: TestDecl, index: number): Func {
    const name = node.name ? fromByteString(node.name.name) : `test_${index}`;
    return new Func(namespace, namespace.file, node, name, TEST_TYPE, null);
  }

  instantiate(bindings: readonly Binding[], returnType: Type): Func {
    const params = bindings.flatMap((binding, index) =>
      'op' in binding ? [] : [{ type: binding, isComptime: false, isNoAlias: this.params[index].isNoAlias }],
    );
    const type = functionType({
      ...this.type,
      params,
      returnType: this.withOwnErrors(returnType, () => instance.fullName),
    });
    const instance: Func = new Func(this.namespace, this.file, this.node, this.name, type, bindings);
    return instance;
  }

  /** The compiler numbers instances. Here the number is the function's position, so that it is the same on every run. */
  get fullName(): string {
    return `${this.namespace.name()}.${this.name}${this.bindings ? `__anon_${this.node.pos}` : ''}`;
  }

  /** For `!T`, a fresh inferred set around `payload`; otherwise `payload` itself. */
  withOwnErrors(payload: Type, functionName = (): string => this.fullName): Type {
    if (!this.infersErrors) return payload;
    return errorUnionType(new InferredErrorSet(functionName), payload);
  }

  get params(): readonly Param[] {
    return this.node.kind === 'fnDecl' ? this.node.proto.params : [];
  }

  /** A test has none written, so its body stands in. */
  get returnTypeNode(): Node {
    return this.node.kind === 'fnDecl' ? this.node.proto.returnType : this.node.body;
  }

  get infersErrors(): boolean {
    return this.node.kind === 'fnDecl' && this.node.proto.infersErrors;
  }

  get errors(): InferredErrorSet | null {
    return this.infersErrors ? inferredSetOf(this.type.returnType) : null;
  }

  get location(): SourceLocation | null {
    return steppedLocation(this.file, this.node);
  }

  get isInstance(): boolean {
    return this.bindings !== null;
  }

  get isLegacy(): boolean {
    return this.file.origin === 'legacy';
  }

  knownArgument(name: string): Value | undefined {
    const binding = this.bindings?.[this.params.findIndex((param) => param.name?.name === name)];
    return binding && 'op' in binding ? binding.value : undefined;
  }

  get isTest(): boolean {
    return this.node.kind === 'testDecl';
  }

  get container(): ContainerType {
    return this.namespace.type;
  }

  get stdFile(): string | null {
    return this.namespace.stdFile;
  }

  get external(): { library: string | null } | null {
    return this.node.kind === 'fnDecl' && this.node.linkage === 'extern' ? { library: this.node.library } : null;
  }

  get definition(): FunctionValue | null {
    const place = this.exports?.get(this.name)?.();
    const exported = place?.type.kind === 'fn' ? functionIn(valueOf(place.load(this.context()))) : null;
    if (exported) return isCalledAlike(this.type, exported.type) ? exported : null;
    return this.type.isVariadic ? null : this.inLibc;
  }

  /** std's non-generic functions can't be wrong because of the snippet, so they wait until they are called. */
  get isAnalysedEagerly(): boolean {
    if (this.external || this.type.isGeneric || this.type.convention === 'inline') return false;
    return this.stdFile === null || this.bindings !== null || this.namespace.isGeneric || this.node.kind === 'testDecl';
  }

  /** It has no run-time body, even if its address is taken. */
  get isComptimeOnly(): boolean {
    const { params, returnType } = this.type;
    const types = [returnType, ...params.map(({ type }) => type)];
    const cx = this.context();
    return cx.session.within(cx, () => types.some((type) => type && staysAtComptime(cx, type)));
  }

  block(cx: Context): Block {
    if (this.file.wholeText) supplyBody(this.node, this.file.wholeText);
    return (
      this.node.body ??
      cx.fail(
        `${cx.isComptime ? 'comptime' : 'inline'} call of extern function`,
        ...(cx.comptimeReason === null ? [] : [cx.comptimeReason]),
      )
    );
  }

  /** A context for its signature or its body. */
  context(): Context {
    const cx = new Context(this.namespace.session, this.file, this.namespace.scope, this.node);
    cx.ownerName =
      this.node.kind === 'testDecl' && this.node.name
        ? `${this.node.namesDecl ? 'decltest' : 'test'}.${this.name}`
        : this.name;
    return cx;
  }

  /** `origin` is the user's code that leads here. */
  analyse(origin: Passage | null): FunctionBody {
    return (this.analysed ??= this.analyseIn(this.context(), origin));
  }

  /** For a function of std's. Its usual body, which every other run shares, stays as it is. */
  analyseStepped(): FunctionBody {
    try {
      return (this.stepped ??= this.analyseIn(Object.assign(this.context(), { steppedAs: this.file.place }), null));
    } catch (error) {
      // Analysing it again may exceed a limit, which mustn't change how the program runs.
      if (error instanceof CompileError) return this.analyse(null);
      throw error;
    }
  }

  private analyseIn(cx: Context, origin: Passage | null): FunctionBody {
    const { session } = cx;
    const outer = session.currentFunction;
    cx.origin = origin;
    cx.quota.limit = Math.max(cx.quota.limit, this.branchQuota);
    session.currentFunction = this;
    this.isBeingAnalysed = true;
    try {
      return session.within(cx, () => this.lower(cx));
    } finally {
      session.currentFunction = outer;
      this.isBeingAnalysed = false;
    }
  }

  private lower(cx: Context): FunctionBody {
    const returnType = this.type.returnType ?? cx.fail('generic function cannot be called at runtime');
    const bindings = this.bindings ?? this.type.params.map((param) => param.type as Type);
    const args = bindings.filter((binding) => 'op' in binding);
    cx.activation = { func: this, returnType, errors: this.errors, exit: null, outerScope: cx.scope, args };
    const params: FunctionBody['params'][number][] = [];
    const operands = bindings.map((binding, index): Operand => {
      if ('op' in binding) return binding;
      const { name, isNoAlias } = this.params[index];
      params.push({ name: name?.name ?? null, type: binding, isNoAlias });
      return refine(cx.emit({ op: 'argument', type: binding, index: params.length - 1 }));
    });
    this.bindParams(cx, operands);
    cx.guard(() => functionBody(cx, this.block(cx)));
    return { params, returnType, instructions: cx.body };
  }

  bindParams(cx: Context, operands: readonly Operand[]): void {
    this.params.forEach(({ name }, index) => {
      if (name) bindConstant(cx, name, operands[index], 'parameter');
    });
  }
}

export function inferredSetOf(type: Type | null): InferredErrorSet | null {
  return type?.kind === 'error_union' && type.errorSet instanceof InferredErrorSet ? type.errorSet : null;
}
