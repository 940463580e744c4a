/** Whether a value of one type is, without any change, a value of another. */
import { isSlice, pointerIn } from '../../types/classify.ts';
import { ANYERROR } from '../../types/construct.ts';
import { isComptimeOnly, pointerAlign } from '../../types/layout.ts';
import { typeName, valueName } from '../../types/names.ts';
import type {
  ArrayType,
  ErrorSetType,
  FunctionType,
  IntType,
  ParamInfo,
  PointerType,
  StructType,
  Type,
} from '../../types/type.ts';
import { sameValue } from '../../types/value.ts';
import type { Context } from '../context.ts';
import { noteErrorSetUse } from './error-loops.ts';
import { InferredErrorSet } from './inferred-errors.ts';

/** Collects the compiler's notes, outermost first. Left out unless an error is being written. */
export type Why = string[] | undefined;

function refuse(why: Why, note: () => string): false {
  why?.unshift(note());
  return false;
}

const cannotCast = (what: string, from: Type, to: Type) => (): string =>
  `${what} '${typeName(from)}' cannot cast into ${what} '${typeName(to)}'`;

export const pointeeMismatch = (from: Type, to: Type): string => cannotCast('pointer type child', from, to)();

export const intFits = (to: IntType, from: IntType): boolean => from.min >= to.min && from.max <= to.max;

function nullablePointer(type: Type): PointerType | null {
  const pointer = pointerIn(type);
  if (!pointer || pointer.size === 'slice') return null;
  return { ...pointer, isAllowZero: pointer.isAllowZero || type.kind === 'optional' };
}

/**
 * `isWritable` is set behind a mutable pointer, through which a `to` could be stored where a `from` is expected.
 * `isIndirect` is set where only the bytes matter, so that `*T`, `?*T` and `[*c]T` can stand for each other.
 */
export function isCompatible(
  cx: Context,
  to: Type,
  from: Type,
  isWritable = false,
  why?: Why,
  isIndirect = false,
): boolean {
  if (to === from) return true;
  if (to.kind === 'int' && from.kind === 'int') {
    const name = ({ signed, bits }: IntType): string => `${signed ? 'signed' : 'unsigned'} ${bits}-bit`;
    if (to.signed === from.signed && to.bits === from.bits) return true;
    return (
      !intFits(to, from) && refuse(why, () => `${name(to)} int cannot represent all possible ${name(from)} values`)
    );
  }
  if (to.kind === 'float' && from.kind === 'float') return to.bits === from.bits;
  if (to.kind === 'pointer' && from.kind === 'pointer') return pointersCompatible(cx, to, from, isWritable, why);
  if (isIndirect && to.kind !== from.kind) {
    const [wanted, given] = [to, from].map(nullablePointer);
    if (wanted && given)
      return (
        (!isWritable || wanted.isAllowZero === given.isAllowZero) &&
        pointersCompatible(cx, wanted, given, isWritable, why)
      );
  }
  if (to.kind === 'optional' && from.kind === 'optional')
    return (
      (isCompatible(cx, to.child, from.child, isWritable, why) && !pointerIn(to) === !pointerIn(from)) ||
      refuse(why, cannotCast('optional type child', from.child, to.child))
    );
  if (to.kind === 'error_set' && from.kind === 'error_set')
    return errorsCompatible(cx, to, from, why) && (!isWritable || errorsCompatible(cx, from, to, why));
  if (to.kind === 'error_union' && from.kind === 'error_union')
    return (
      (isCompatible(cx, to.payload, from.payload, isWritable, why) ||
        refuse(why, cannotCast('error union payload', from.payload, to.payload))) &&
      isCompatible(cx, to.errorSet, from.errorSet, isWritable, why)
    );
  if (to.kind === 'array' && from.kind === 'array') return arraysCompatible(cx, to, from, isWritable, why);
  if (to.kind === 'vector' && from.kind === 'vector')
    return to.length === from.length && isCompatible(cx, to.child, from.child, isWritable, why);
  if (to.kind === 'fn' && from.kind === 'fn') return functionsCompatible(cx, to, from, why);
  return to.kind === 'struct' && from.kind === 'struct' && tuplesCompatible(cx, to, from, isWritable);
}

/** An older release gets 0.16's sets of system errors, which have gained these. The host never returns them. */
const NEWER_SYSTEM_ERRORS = new Set(
  'Canceled CrossDevice FileLocksUnsupported OperationUnsupported PermissionDenied ReadOnlyFileSystem Streaming'.split(
    ' ',
  ),
);

function errorsCompatible(cx: Context, to: ErrorSetType, from: ErrorSetType, why: Why): boolean {
  if (to === ANYERROR || to === from) return true;
  if (to instanceof InferredErrorSet && to === cx.activation?.errors) {
    to.include(from);
    noteErrorSetUse(cx, from, true);
    return true;
  }
  // std is known to compile, so its inferred sets needn't be worked out to check it.
  if (!cx.isStrict && from instanceof InferredErrorSet && from.owner?.stdFile) return true;
  const [allowed, given] = [to.names(), from.names()];
  if (!allowed) return true;
  if (!given) return refuse(why, () => 'global error set cannot cast into a smaller set');
  const isTodays = cx.session.release !== '0.16' && given.has('Unexpected');
  const strangers = [...given].filter((name) => !allowed.has(name) && !(isTodays && NEWER_SYSTEM_ERRORS.has(name)));
  why?.push(...strangers.map((name) => `'error.${name}' not a member of destination error set`));
  return strangers.length === 0;
}

function arraysCompatible(cx: Context, to: ArrayType, from: ArrayType, isWritable: boolean, why: Why): boolean {
  if (to.length !== from.length)
    return refuse(why, () => `array of length ${from.length} cannot cast into an array of length ${to.length}`);
  if (!isCompatible(cx, to.child, from.child, isWritable, why))
    return refuse(why, cannotCast('array element type', from.child, to.child));
  const { sentinel } = to;
  if (sameValue(sentinel, from.sentinel)) return true;
  return (
    sentinel !== undefined &&
    refuse(why, () => `destination array requires '${valueName(to.child, sentinel)}' sentinel`)
  );
}

function tuplesCompatible(cx: Context, to: StructType, from: StructType, isWritable: boolean): boolean {
  if (!to.isTuple || !from.isTuple) return false;
  const [wanted, given] = [to.shape().fields, from.shape().fields];
  return (
    wanted.length === given.length &&
    wanted.every(
      (field, index) =>
        sameValue(field.defaultValue(), given[index].defaultValue()) &&
        isCompatible(cx, field.type, given[index].type, isWritable),
    )
  );
}

const isComptimeAnyway = ({ type }: ParamInfo): boolean => type !== null && isComptimeOnly(type);

/** The compiler counts `fn (type) bool` as generic too. */
export const countsAsGeneric = (type: FunctionType): boolean => type.isGeneric || type.params.some(isComptimeAnyway);

function functionsCompatible(cx: Context, to: FunctionType, from: FunctionType, why: Why): boolean {
  if (to.isGeneric !== from.isGeneric && countsAsGeneric(to) !== countsAsGeneric(from))
    return refuse(why, () =>
      to.isGeneric
        ? 'non-generic function cannot cast into a generic function'
        : 'generic function cannot cast into a non-generic function',
    );
  if (to.convention !== from.convention)
    return refuse(
      why,
      () => `calling convention '${from.convention}' cannot cast into calling convention '${to.convention}'`,
    );
  if (to.params.length !== from.params.length || to.isVariadic !== from.isVariadic)
    return refuse(
      why,
      () =>
        `function with ${from.params.length} parameters cannot cast into a function with ${to.params.length} parameters`,
    );
  const [wanted, given] = [to.returnType, from.returnType];
  if (wanted && given && given.kind !== 'noreturn' && !isCompatible(cx, wanted, given, false, why, true))
    return refuse(why, cannotCast('return type', given, wanted));
  return to.params.every(({ type, isComptime }, index) => {
    const other = from.params[index];
    if (isComptime !== other.isComptime && (isComptime || !isComptimeAnyway(other)))
      return refuse(why, () =>
        isComptime
          ? `non-comptime parameter ${index} cannot cast into a comptime parameter`
          : `comptime parameter ${index} cannot cast into a non-comptime parameter`,
      );
    if (!type || !other.type || isCompatible(cx, other.type, type, false, why, true)) return true;
    return refuse(
      why,
      () => `parameter ${index} '${typeName(other.type as Type)}' cannot cast into '${typeName(type)}'`,
    );
  });
}

/** Constness, volatility, zero and alignment: what every coercion between pointers must keep. */
export function attributesCompatible(to: PointerType, from: PointerType, why?: Why): boolean {
  if (from.isConst && !to.isConst) return refuse(why, () => 'cast discards const qualifier');
  if (from.isVolatile && !to.isVolatile) return refuse(why, () => 'cast discards volatile qualifier');
  if (to.align === from.align && (to.align !== null || to.child === from.child)) return true;
  const [wanted, given] = [pointerAlign(to), pointerAlign(from)];
  return (
    wanted <= given || refuse(why, () => `pointer alignment '${given}' cannot cast into pointer alignment '${wanted}'`)
  );
}

export function childrenCompatible(cx: Context, to: PointerType, from: Type, why?: Why): boolean {
  const { child } = to;
  // A pointer to an array may forget the sentinel after it.
  const isShortened =
    child.kind === 'array' &&
    from.kind === 'array' &&
    child.sentinel === undefined &&
    child.length === from.length &&
    to.size === 'one';
  const fits = isShortened
    ? isCompatible(cx, child.child, from.child, !to.isConst)
    : isCompatible(cx, child, from, !to.isConst, why, true);
  return fits || refuse(why, () => pointeeMismatch(from, child));
}

export function sentinelKept(to: PointerType, given: PointerType['sentinel'], why?: Why): boolean {
  const { sentinel, child } = to;
  if (sentinel === undefined || sameValue(sentinel, given)) return true;
  return refuse(why, () =>
    given === undefined
      ? `destination pointer requires '${valueName(child, sentinel)}' sentinel`
      : `pointer sentinel '${valueName(child, given)}' cannot cast into pointer sentinel '${valueName(child, sentinel)}'`,
  );
}

function pointersCompatible(cx: Context, to: PointerType, from: PointerType, isWritable: boolean, why: Why): boolean {
  const isThinC = (to.size === 'c' && from.size !== 'slice') || (from.size === 'c' && to.size !== 'slice');
  if (to.size !== from.size && !isThinC) {
    const [given, wanted] = to.size === 'one' ? ['many', 'single'] : ['single', 'many'];
    return (
      !isSlice(to) && !isSlice(from) && refuse(why, () => `a ${given} pointer cannot cast into a ${wanted} pointer`)
    );
  }
  if (from.isConst && !to.isConst) return refuse(why, () => 'cast discards const qualifier');
  if (isWritable && to.isConst && !from.isConst)
    return refuse(
      why,
      () => `mutable '${typeName(to)}' would allow illegal const pointers stored to type '${typeName(from)}'`,
    );
  if (!childrenCompatible(cx, to, from.child, why)) return false;
  if (from.isAllowZero && !to.isAllowZero)
    return refuse(why, () => `'${typeName(from)}' could have null values which are illegal in type '${typeName(to)}'`);
  const [wanted, given] = [to.bitRange, from.bitRange];
  const differing = (
    [
      ['hostSize', 'host size'],
      ['bitOffset', 'bit offset'],
    ] as const
  ).filter(([key]) => (wanted?.[key] ?? 0) !== (given?.[key] ?? 0));
  why?.push(
    ...differing.map(
      ([key, name]) =>
        `pointer ${name} '${given?.[key] ?? 0}' cannot cast into pointer ${name} '${wanted?.[key] ?? 0}'`,
    ),
  );
  if (differing.length > 0) return false;
  return (from.size === 'c' || sentinelKept(to, from.sentinel, why)) && attributesCompatible(to, from, why);
}
