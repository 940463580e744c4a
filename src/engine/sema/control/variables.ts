/** Local names: constants, variables, parameters and captures. */
import type { Constant, Declare, Operand, Spill } from '../../ir/instructions.ts';
import type { Capture, Name, Node, VarDecl } from '../../syntax/ast.ts';
import { rootOfPath } from '../../syntax/index.ts';
import { isNumber } from '../../types/classify.ts';
import { pointerTo, VOID_TYPE } from '../../types/construct.ts';
import { isComptimeOnly } from '../../types/layout.ts';
import { typeName } from '../../types/names.ts';
import type { Type } from '../../types/type.ts';
import { Cell } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { evaluate, expectAlignment, expectComptime, expectType, yielded } from '../expression.ts';
import { steppedLocation } from '../files.ts';
import { cellPointer, isConstant, NOTHING } from '../operand.ts';
import { whyComptimeOnly } from '../types/validity.ts';
import { isPrimitive, memoryPlace, placeOf, valuePlace, type Place } from '../values/place.ts';
import { requireRuntimeValue } from '../values/pointers.ts';
import { assumePayloads } from '../values/premises.ts';

type Role = Declare['role'];

/** What the statement that declares `name` copies, if its value is a variable or a part of one. */
function copiedBy(cx: Context, name: Name): Node | null {
  const { statement } = cx.circumstances;
  const init = statement?.kind === 'varDecl' && statement.name === name ? statement.init : null;
  const root = init && rootOfPath(init);
  return root && !isPrimitive(root) && placeOf(cx, root, false).type.kind !== 'type' ? init : null;
}

function bind(
  cx: Context,
  declared: Name,
  place: Place,
  operand: Operand,
  role: Role,
  shown: Declare['place'] | null,
): void {
  const { name } = declared;
  const declaration =
    shown && cx.emit({ op: 'declare', type: VOID_TYPE, name, role, place: shown, copied: copiedBy(cx, declared) });
  cx.scope = { kind: 'local', parent: cx.scope, name, place, operand, declaration };
}

/** The user's comptime-known constants get a cell with their name, so that the diagram can show them. */
function bindKnown(cx: Context, name: Name, value: Constant, role: Role, align: number | null): void {
  const isShown = cx.isTraced && (isNumber(value.type) || !isComptimeOnly(value.type));
  if (!isShown && align === null) return bind(cx, name, valuePlace(value), value, role, null);
  const cell = new Cell('constant', value.type, value.value);
  Object.assign(cell, { name: name.name, location: steppedLocation(cx.file, cx.at), align });
  const pointer = cellPointer(cell);
  bind(
    cx,
    name,
    valuePlace(value, () => pointer),
    value,
    role,
    isShown ? pointer : null,
  );
}

export function bindConstant(cx: Context, name: Name, value: Operand, role: Role, align: number | null = null): void {
  if (name.name === '_') return;
  const outer = cx.at;
  cx.at = name;
  if (isConstant(value)) bindKnown(cx, name, value, role, align);
  else if (cx.isComptime) bind(cx, name, valuePlace(value), value, role, null);
  else {
    // std's constants get a stack slot only if their address is taken.
    const type = pointerTo(value.type, { isConst: true, align });
    const spill: Spill = cx.emit({ op: 'spill', type, value, isUsed: cx.isTraced });
    const address = (): Operand => {
      spill.isUsed = true;
      return spill;
    };
    bind(cx, name, valuePlace(value, address), value, role, cx.isTraced ? spill : null);
  }
  cx.at = outer;
}

export function bindCapture(cx: Context, capture: Capture, place: Place): void {
  if (capture.name !== '_')
    bindConstant(
      cx,
      capture,
      yielded(capture.byPointer ? assumePayloads(cx, place.address(cx)) : place.load(cx)),
      'capture',
    );
}

export function requireStorable(cx: Context, type: Type): void {
  if (type.kind === 'opaque') cx.fail(`non-extern variable with opaque type '${typeName(type)}'`);
  if (!isComptimeOnly(type)) return;
  const advice = 'to modify this variable at runtime, it must be given an explicit fixed-size number type';
  cx.fail(
    `variable of type '${typeName(type)}' must be const or comptime`,
    ...(isNumber(type) ? [advice] : whyComptimeOnly(type)),
  );
}

/** Brings `node`'s name into scope with `value`, which already has its type. */
export function bindLocal(cx: Context, node: VarDecl, value: Operand, isComptime: boolean): void {
  const align = node.align && expectAlignment(cx, node.align);
  if (node.isConst) return bindConstant(cx, node.name, value, 'local', align);
  if (isComptime || cx.isComptime) {
    if (!isConstant(value))
      return cx.fail(
        'unable to resolve comptime value',
        cx.comptimeReason ?? 'initializer of comptime variable must be comptime-known',
      );
    const cell = new Cell('comptimeVariable', value.type, value.value);
    cell.variableName = node.name.name;
    cell.align = align;
    cell.runtimeDepth = cx.runtimeDepth;
    cx.session.comptimeVariables.set(cell, { file: cx.file, at: node });
    const pointer = cellPointer(cell);
    return bind(cx, node.name, memoryPlace(pointer), pointer, 'local', null);
  }
  cx.locate(node.type ?? node.name, () => requireStorable(cx, value.type));
  const variable = cx.emit({
    op: 'variable',
    type: pointerTo(value.type, { align }),
    value: requireRuntimeValue(cx, value),
  });
  bind(cx, node.name, memoryPlace(variable), variable, 'local', cx.isTraced ? variable : null);
}

export function declareLocal(cx: Context, node: VarDecl): Operand {
  const outer = cx.at;
  cx.at = node;
  const init = node.init ?? cx.fail('variables must be initialized');
  const type = node.type && expectType(cx, node.type);
  cx.typeNaming = { node: init, name: node.name.name };
  const value = node.isComptime
    ? expectComptime(cx, init, type, 'initializer of comptime variable must be comptime-known')
    : evaluate(cx, init, type);
  bindLocal(cx, node, value, node.isComptime);
  if (node.isConst || node.isComptime || cx.isComptime) cx.log.noteName(cx, node.name.name, init, value, !node.isConst);
  cx.at = outer;
  return NOTHING;
}
