/** Every way in which the language differs between the supported releases. */
import { RELEASES, type Release } from '../report.ts';

export const LATEST: Release = RELEASES[RELEASES.length - 1];

/** Both ends are inclusive; a missing end is open. */
interface Lifetime {
  since?: Release;
  until?: Release;
}

const FEATURES = {
  /** `for (xs) |x, i|`, and `for (array) |*x|` without `&`. */
  implicitForIndex: { until: '0.10' },
  /** `.Struct` rather than `.@"struct"`. */
  capitalizedTypeInfo: { until: '0.13' },
  /** An allocator's vtable has `alloc`, `resize` and `free`, which take the logarithm of the alignment. */
  threeEntryAllocatorVTable: { since: '0.11', until: '0.13' },
  /** A field and a declaration may have one name. */
  separateFieldNames: { until: '0.13' },
  usingNamespace: { until: '0.14' },
  /** A value of an anonymous struct type becomes any struct or union with its fields. */
  anonymousStructCoercion: { until: '0.13' },
  /** `default_value`, `sentinel` and `.Slice` in `std.builtin.Type`. */
  oldTypeInfoFields: { until: '0.13' },
  /** Pointers and vectors may be packed, a packed union's fields may differ in width, and backing types are optional. */
  loosePackedTypes: { until: '0.15' },
  /** A comptime-known integer becomes the nearest float. */
  roundingIntCoercion: { until: '0.14' },
  escapingComptimeVariables: { until: '0.11' },
  runtimeVectorIndex: { until: '0.15' },
  /** `@sizeOf(type)` is 0. */
  sizeOfComptimeOnly: { until: '0.15' },
  /** A pointer to a comptime-only type is comptime-only itself. */
  comptimeOnlyPointers: { until: '0.15' },
  /** `@typeInfo` always gives an alignment, never null. */
  plainAlignmentInfo: { until: '0.15' },
  /** A dependency loop is reported without its links. */
  plainLoopError: { until: '0.15' },
  /** In a function type, a parameter of type `type` is comptime without the keyword. */
  impliedComptimeParams: { until: '0.13' },
  /** Arithmetic on a comptime-known `undefined` gives `undefined`. */
  undefinedArithmetic: { until: '0.14' },
  unorderedUnionFields: { until: '0.11' },
  /** `@export` takes the declaration itself. */
  exportWithoutPointer: { until: '0.13' },
  /** C can be given a pointer to a function with Zig's calling convention. */
  zigFunctionsInExtern: { until: '0.11' },
  /** The names given to `@Type` need no sentinel. */
  unterminatedTypeInfoNames: { until: '0.11' },
  /** "integer cast truncated bits", and the other panics that 0.15 reworded. */
  oldPanicWords: { until: '0.14' },
  /** The panic doesn't name the two fields. */
  plainUnionPanic: { until: '0.10' },
  /** Functions that infer their error sets may, in some cases, use each other's results. */
  inferredErrorLoops: { until: '0.10' },
  /** A remembered comptime call uses none of the branch quota. */
  freeRememberedCalls: { until: '0.13' },
  /** `pointer[i.. :0]` gives a many-item pointer any sentinel. */
  uncheckedPointerSentinel: { until: '0.14' },
  /** Reading `object[index]` starts with a copy of the object, which the index can't change. */
  objectCopiedBeforeIndex: { until: '0.15' },
  /** `u = .{ .name = value }` sets the union's tag after its payload. */
  tagSetLast: { until: '0.14' },
  /** An aggregate argument may be a pointer to where it was read from, even if the call changes that. */
  aliasedArguments: { until: '0.14' },
  /** `x = T{…}` is written in place, as `x = .{…}` is. */
  typedInitializerInPlace: { until: '0.11' },

  multiObjectFor: { since: '0.11' },
  tupleTypes: { since: '0.11' },
  destructuring: { since: '0.12' },
  labeledSwitch: { since: '0.14' },
  elseWithUnderscoreProng: { since: '0.15' },
  /** A writer is a `*std.Io.Writer`. */
  writerInterface: { since: '0.15' },
  /** `io` is a value that is passed around, no longer a namespace. */
  ioParameter: { since: '0.16' },
  runtimeTagCapture: { since: '0.16' },
  /** A method that takes `comptime self` can be called on a run-time value. */
  uncheckedComptimeReceiver: { since: '0.15' },

  /** 0.10 had it too, but in fewer places. */
  redundantComptimeError: { since: '0.11' },
  duplicateTestError: { since: '0.12' },
  functionTypeAlignmentError: { since: '0.12' },
  negativeZeroError: { since: '0.12' },
  neverMutatedError: { since: '0.12' },
  redundantComptimeVarError: { since: '0.12' },
  redundantInlineError: { since: '0.12' },
  redundantInComptimeError: { since: '0.14' },
  tabError: { since: '0.14' },
  /** Tuple fields lose alignment and defaults, and a file can't be a tuple. */
  plainTupleError: { since: '0.14' },
  discardedProngCaptureError: { since: '0.16' },
  expiredAddressError: { since: '0.16' },
} satisfies Record<string, Lifetime>;

export type Feature = keyof typeof FEATURES;

const NEW_BUILTINS: Partial<Record<Release, string>> = {
  '0.11':
    'constCast volatileCast trap inComptime intFromBool intFromEnum intFromError intFromFloat intFromPtr enumFromInt ' +
    'errorFromInt floatFromInt ptrFromInt cVaArg cVaCopy cVaEnd cVaStart workItemId workGroupSize workGroupId',
  '0.12': 'abs errorCast',
  '0.14': 'branchHint disableInstrumentation disableIntrinsics FieldType',
  '0.15': 'memmove',
  '0.16': 'EnumLiteral Int Tuple Pointer Fn Struct Union Enum',
};

/** A builtin that was later removed or given other arguments. */
export interface OldBuiltin {
  name: string;
  until: Release;
  /** A letter per argument, as in `check/builtin-signatures.ts`. */
  params: string;
  /** The same in today's language, with `a`, `b`, … for the arguments. Absent if it can't be said there. */
  today?: string;
}

function old(name: string, until: Release, params: string, today?: string): OldBuiltin {
  return { name, until, params, today };
}

function oldCast(name: string, todaysName = name): OldBuiltin {
  return old(name, '0.10', 'cv', `@as(a, @${todaysName}(b))`);
}

function oldOverflow(name: string, right = '@as(a, c)'): OldBuiltin {
  const pair = '@"result, overflow"';
  const steps = `const ${pair} = @${name}(@as(a, b), ${right}); d.* = ${pair}[0];`;
  return old(name, '0.10', 'cttv', `${pair}: { ${steps} break :${pair} ${pair}[1] == 1; }`);
}

/** Oldest first. */
const OLD_BUILTINS: OldBuiltin[] = [
  ...['bitCast', 'floatCast', 'intCast', 'ptrCast', 'truncate'].map((name) => oldCast(name)),
  oldCast('errSetCast', 'errorCast'),
  oldCast('floatToInt', 'intFromFloat'),
  oldCast('intToEnum', 'enumFromInt'),
  oldCast('intToFloat', 'floatFromInt'),
  oldCast('intToPtr', 'ptrFromInt'),
  oldOverflow('addWithOverflow'),
  oldOverflow('subWithOverflow'),
  oldOverflow('mulWithOverflow'),
  oldOverflow('shlWithOverflow', 'c'),
  old('addrSpaceCast', '0.10', 'cv', 'b'),
  old('alignCast', '0.10', 'cv'),
  old('boolToInt', '0.10', 'v', '@intFromBool(a)'),
  old('call', '0.10', 'cvv', '@call(.auto, b, c)'),
  old('enumToInt', '0.10', 'v', '@intFromEnum(a)'),
  old('errorToInt', '0.10', 'v', '@intFromError(a)'),
  old('intToError', '0.10', 'v', '@errorFromInt(a)'),
  old('memcpy', '0.10', 'ttt', '@memcpy(@as([*]u8, a)[0..c], @as([*]const u8, b))'),
  old('memset', '0.10', 'ttt', '@memset(@as([*]u8, a)[0..c], b)'),
  old('ptrToInt', '0.10', 'v', '@intFromPtr(a)'),
  old('splat', '0.10', 'cv', '@as(@Vector(a, @TypeOf(b)), @splat(b))'),
  old('errSetCast', '0.11', 'v', '@errorCast(a)'),
  old('fabs', '0.11', 'v', '@abs(a)'),
  old(
    'fieldParentPtr',
    '0.11',
    'ccv',
    '@as(if (@TypeOf(c) == @TypeOf(@constCast(c))) *a else *const a, @alignCast(@fieldParentPtr(b, c)))',
  ),
  old('export', '0.13', 'vc', '@export(&a, b)'),
  old('fence', '0.13', 't', '@import("std").atomic.@"@fence"(a)'),
  old('setAlignStack', '0.13', 't', '{}'),
  old('setCold', '0.13', 't', '{}'),
  old('asyncCall', '0.14', 'vvvv'),
  old('frameSize', '0.14', 'v'),
  old('Type', '0.15', 't'),
];

function spans({ since, until }: Lifetime, release: Release): boolean {
  // All releases are spelled with the same number of digits, so they sort as text.
  return (since === undefined || release >= since) && (until === undefined || release <= until);
}

export function hasFeature(release: Release, feature: Feature): boolean {
  return spans(FEATURES[feature], release);
}

export function releaseAfter(release: Release): Release {
  return RELEASES[RELEASES.indexOf(release) + 1];
}

/**
 * Whether code may mix this release with the next one's new syntax, as code for the development builds between them
 * does. Later ones are left out, since there the mix is more often a mistake made while upgrading.
 */
export function mixesWithNext(release: Release): boolean {
  return release <= '0.13';
}

/** The release that brought a feature, or the first one without it. */
export function releaseThatChanged(feature: Feature): Release {
  const { since, until }: Lifetime = FEATURES[feature];
  return since ?? releaseAfter(until ?? LATEST);
}

/** The form that a builtin had in `release`, if that isn't today's. */
export function oldBuiltin(name: string, release: Release): OldBuiltin | undefined {
  return OLD_BUILTINS.find((builtin) => builtin.name === name && spans(builtin, release));
}

/** The first release that no longer took this call, if an older one did. */
export function releaseThatDropped(name: string, argumentCount: number): Release | undefined {
  const form = OLD_BUILTINS.find((builtin) => builtin.name === name && builtin.params.length === argumentCount);
  return form && releaseAfter(form.until);
}

const BUILTIN_ARRIVALS = new Map(
  RELEASES.flatMap((since) => (NEW_BUILTINS[since]?.split(' ') ?? []).map((name) => [name, since] as const)),
);

/** Whether one of today's builtins had arrived by `release`. */
export function builtinHadArrived(name: string, release: Release): boolean {
  return spans({ since: BUILTIN_ARRIVALS.get(name) }, release);
}
