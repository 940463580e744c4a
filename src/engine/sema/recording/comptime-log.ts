/** Notes the types that the user's code makes, names and compares, and the calls that lead to them. */
import type {
  ComptimeCall,
  ComptimeRecord,
  DeclaredType,
  NamedResult,
  NamedValue,
  TypeBinding,
} from '../../ir/comptime.ts';
import type { Operand } from '../../ir/instructions.ts';
import { comparesArguments } from '../../stdlib/known/functions.ts';
import type { Node } from '../../syntax/ast.ts';
import { TYPE } from '../../types/construct.ts';
import type { ContainerType, Type } from '../../types/type.ts';
import { UNDEFINED } from '../../types/value.ts';
import type { BoundCall } from '../calls/arguments.ts';
import { bodyKey } from '../calls/expansion.ts';
import type { Context } from '../context.ts';
import type { Func } from '../declarations/function.ts';
import type { At } from '../errors.ts';
import { isStepped } from '../files.ts';
import { isConstant } from '../operand.ts';
import { enclosingNamespace } from '../scope.ts';
import { lineOf, localsOf, valueIn } from './locals.ts';
import { Trails } from './trails.ts';

/** Of calls, and of names for types. No picture has room for more. */
const MAX_RECORDS = 2000;

/** Whether the code is analysed only once, so that a name in it stands for one thing. */
const isConcrete = (cx: Context): boolean =>
  !cx.caller && !cx.activation?.func.isInstance && !enclosingNamespace(cx.scope).isGeneric;

const typeIn = (operand: Operand): Type | null =>
  operand.type === TYPE && isConstant(operand) && operand.value !== UNDEFINED ? (operand.value as Type) : null;

function bodyKeyOf({ activation, inlineKey }: Context): string | null {
  return inlineKey ?? (activation && bodyKey(activation.func, activation.exit ? activation.args : []));
}

export class ComptimeLog implements ComptimeRecord {
  readonly declared = new Map<Type, DeclaredType>();
  readonly calls: ComptimeCall[] = [];
  readonly bindings: TypeBinding[] = [];
  readonly results: NamedResult[] = [];
  readonly examined = new Set<Type>();
  private readonly trails = new Trails();
  private readonly typesByBody = new Map<string, Set<ContainerType>>();
  private lastCall: { at: At; call: ComptimeCall } | null = null;
  private hasVariables = false;
  private isMuted = false;

  steps(): ReturnType<ComptimeRecord['steps']> {
    return this.trails.flatten();
  }

  private typesOf(key: string): Set<ContainerType> {
    let types = this.typesByBody.get(key);
    if (!types) this.typesByBody.set(key, (types = new Set()));
    return types;
  }

  noteType(cx: Context, type: ContainerType): void {
    if (!isStepped(cx.file) || this.declared.size >= MAX_RECORDS) return;
    const key = bodyKeyOf(cx);
    if (key !== null) this.typesOf(key).add(type);
    const { type: parent } = enclosingNamespace(cx.scope);
    if (this.declared.get(type)?.parents.add(parent)) return;
    const captures = type.origin?.captures ?? [];
    const known = new Set(localsOf(cx).flatMap((local) => (isConstant(local.operand) ? [local.name] : [])));
    const names = (cx.activation?.func.params ?? []).flatMap(({ name }) => name?.name ?? []);
    this.declared.set(type, {
      ...lineOf(cx),
      parents: new Set([parent]),
      captures,
      ignored: names.filter((name) => known.has(name) && !captures.some((capture) => capture.name === name)),
    });
  }

  /** The body of a comptime or inline call has been analysed in `context`. */
  noteBody(context: Context): void {
    const key = isStepped(context.file) ? bodyKeyOf(context) : null;
    if (key !== null) this.trails.finish(context, key);
  }

  /** Gives back `result`, which is null for a call that is made at run time; `func` is then an instance. */
  noteCall<Result extends Operand | null>(cx: Context, func: Func, bound: BoundCall, result: Result): Result {
    if (isStepped(cx.file)) this.addCall(cx, func, bound, result);
    return result;
  }

  private addCall(cx: Context, func: Func, { operands, isComptime }: BoundCall, result: Operand | null): void {
    if (comparesArguments(func) && operands.every(typeIn)) this.noteComparison(cx, operands);
    const isOwn = isStepped(func.file);
    if (!isOwn && !(result && typeIn(result))) return;
    const key = bodyKey(func, result ? operands : []);
    const call: ComptimeCall = {
      fn: func,
      args: operands.map((operand, index) => {
        if (isConstant(operand) && (result || isComptime[index])) return operand;
        return { type: func.params[index]?.type ? null : operand.type };
      }),
      ...lineOf(cx),
      result: result && isConstant(result) ? result : null,
      declares: this.calls.length < MAX_RECORDS ? this.typesOf(key) : new Set(),
    };
    this.lastCall = { at: cx.at, call };
    if (this.calls.length < MAX_RECORDS) this.calls.push(call);
    if (isOwn && cx.isComptime) this.trails.addCall(cx, key, call);
  }

  /** `init` is the expression that gave the value. */
  noteName(cx: Context, name: string, init: Node, value: Operand, isVariable = false): void {
    this.hasVariables ||= isVariable && cx.isTraced && isConstant(value);
    const type = typeIn(value);
    if (!isStepped(cx.file) || !isConcrete(cx)) return;
    const call = this.lastCall?.at === init ? this.lastCall.call : null;
    if (call && !isVariable && this.results.length < MAX_RECORDS) this.results.push({ name, ...lineOf(cx), call });
    if (!type || this.bindings.length >= MAX_RECORDS) return;
    this.bindings.push({ name, isVariable, ...lineOf(cx), type, call });
    if (isVariable) this.examined.add(type);
  }

  /** A `comptime var` that holds a type names each type that is assigned to it. */
  noteStatement(cx: Context, node: Node): void {
    if (!this.hasVariables || node.kind !== 'assign' || node.target.kind !== 'identifier') return;
    const { name } = node.target;
    const held = this.variablesIn(cx)?.find((variable) => variable.name === name);
    if (held) cx.locate(node, () => this.noteName(cx, name, node.value, { op: 'constant', ...held }, true));
  }

  noteComparison(cx: Context, operands: readonly Operand[]): void {
    if (operands[0]?.type !== TYPE || !isStepped(cx.file) || !isConcrete(cx)) return;
    for (const type of operands.map(typeIn)) if (type) this.examined.add(type);
  }

  /** A statement or a condition is about to be evaluated at compile time. */
  /** For statements that only configure the compiler, and so have nothing to show. */
  withoutSteps(work: () => void): void {
    this.isMuted = true;
    try {
      work();
    } finally {
      this.isMuted = false;
    }
  }

  noteStep(cx: Context, at: At): void {
    if (isStepped(cx.file) && !cx.isTypeOnly && !this.isMuted) this.trails.addStep(cx, lineOf(cx, at));
  }

  /** The `comptime var`s in scope of run-time code, as they are now. */
  variablesIn(cx: Context): NamedValue[] | undefined {
    if (!this.hasVariables) return undefined;
    const variables = localsOf(cx).flatMap((local) => (local.place.inMemory && valueIn(local)) || []);
    return variables.length > 0 ? variables : undefined;
  }
}
