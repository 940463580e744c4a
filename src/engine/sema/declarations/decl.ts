/** A container-level declaration, analysed when first used. */
import type { Constant } from '../../ir/instructions.ts';
import type { FnDecl, VarDecl } from '../../syntax/ast.ts';
import { pointerTo } from '../../types/construct.ts';
import type { Type } from '../../types/type.ts';
import { Cell, UNDEFINED } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { requireStorable } from '../control/variables.ts';
import { DIVERGED } from '../context.ts';
import { expectAlignment, expectComptime, expectType } from '../expression.ts';
import { isStepped, steppedLocation, type ZigFile } from '../files.ts';
import { libcDecl } from '../linking.ts';
import { cellPointer, constant } from '../operand.ts';
import { reachesComptimeVariable } from '../values/comptime-memory.ts';
import { memoryPlace, reachFunction, type Place } from '../values/place.ts';
import { comptimeVariableNotes, retype } from '../values/pointers.ts';
import { Func } from './function.ts';
import { resolve } from './loops.ts';
import type { Namespace } from './namespace.ts';

export class Decl {
  private resolved: Place | null = null;

  constructor(
    readonly namespace: Namespace,
    readonly file: ZigFile,
    readonly node: VarDecl | FnDecl,
    readonly name: string,
  ) {}

  get isPublic(): boolean {
    return this.node.isPublic;
  }

  place(): Place {
    return (this.resolved ??= this.placeOf(this.analyse((cx) => this.makeCell(cx))));
  }

  private analyse<Result>(work: (cx: Context) => Result): Result {
    const cx = this.namespace.comptimeContext(this.file, this.node);
    cx.ownerName = this.name;
    const describe = (): string => `value of declaration '${this.namespace.name()}.${this.name}'`;
    return resolve({ subject: this, describe, cx }, () => work(cx));
  }

  private makeCell(cx: Context): Cell {
    const { node } = this;
    const cell = node.kind === 'fnDecl' ? this.functionCell(cx, node) : this.dataCell(cx, node);
    const align = node.kind === 'fnDecl' ? node.proto.align : node.align;
    cell.name = this.name;
    cell.container = this.namespace.type;
    cell.location = steppedLocation(this.file, node.name);
    cell.align = align && expectAlignment(cx, align);
    return cell;
  }

  private functionCell(cx: Context, node: FnDecl): Cell {
    const func = Func.declare(cx, this, node);
    return new Cell('constant', func.type, func);
  }

  /** With a declared type the value can wait, so it may hold its own address. */
  private dataCell(cx: Context, node: VarDecl): Cell {
    const declared = node.type && expectType(cx, node.type);
    const initial = declared ? constant(declared, UNDEFINED) : this.initialValue(cx, node, null);
    const cell = new Cell(node.isConst ? 'constant' : 'variable', initial.type, initial.value);
    cell.isThreadLocal = node.isThreadLocal;
    const { pending, variables, constants } = cx.session.snippet;
    if (declared && node.init)
      cell.initializer = () => this.analyse((inner) => this.initialValue(inner, node, declared)).value;
    if (!cx.isStrict) return cell;
    const finish = (): void => {
      if (!node.isConst && node.init) cx.locate(node.type ?? node.name, () => requireStorable(cx, cell.type));
      void cell.value;
    };
    pending.push(() => cx.session.within(cx, finish));
    if (!node.init || !isStepped(this.file)) return cell;
    if (node.isConst) constants.set(cell, false);
    else variables.push(cell);
    return cell;
  }

  private initialValue(cx: Context, node: VarDecl, type: Type | null): Constant {
    if (!node.init) return cx.fail('variables must be initialized');
    cx.typeNaming = { node: node.init, name: this.name };
    const value = expectComptime(cx, node.init, type);
    if (cx.isStrict && !cx.allows('escapingComptimeVariables') && reachesComptimeVariable(value.value))
      cx.locate(node.init, () =>
        cx.failFor(
          { code: 'comptime-var-escapes' },
          'global variable contains reference to comptime var',
          ...comptimeVariableNotes(cx, this.name, value.value),
        ),
      );
    cx.log.noteName(cx, this.name, node.init, value);
    return value;
  }

  private placeOf(cell: Cell): Place {
    const { node } = this;
    if (node.kind === 'varDecl' && !node.init) return this.linked(cell, node.isConst);
    const pointer = cellPointer(cell);
    if (cell.isThreadLocal) {
      const type = pointerTo(cell.type, { align: cell.align });
      const address = (cx: Context): Place =>
        cx.comptimeReason === null
          ? memoryPlace(cx.emit({ op: 'threadLocal', type, cell }))
          : cx.fail('unable to resolve comptime value', cx.comptimeReason);
      return {
        type: cell.type,
        inMemory: true,
        load: (cx) => address(cx).load(cx),
        address: (cx) => address(cx).address(cx),
      };
    }
    if (cell.storage === 'variable') return memoryPlace(pointer);
    const noteUse = (cx: Context): void => {
      const { constants } = cx.session.snippet;
      if (cx.isTraced && !cx.isTypeOnly && constants.has(cell)) constants.set(cell, true);
    };
    return {
      type: cell.type,
      inMemory: false,
      load: (cx) => {
        noteUse(cx);
        return constant(cell.type, cell.value);
      },
      address: (cx) => {
        noteUse(cx);
        if (cell.type.kind === 'fn') reachFunction(cx, cell.value);
        return pointer;
      },
    };
  }

  /** An `extern` variable is found when it is used, so an `@export` of it must have run by then. */
  private linked({ type, align }: Cell, isConst: boolean): Place {
    const find = (cx: Context): Place => {
      const place = cx.session.snippet.exports.get(this.name)?.() ?? libcDecl(cx, this.name)?.place();
      if (place) return memoryPlace(retype(cx, place.address(cx), pointerTo(type, { align, isConst })));
      cx.unsupported(`the extern variable '${this.name}'`);
      throw DIVERGED;
    };
    return { type, inMemory: true, load: (cx) => find(cx).load(cx), address: (cx) => find(cx).address(cx) };
  }
}
