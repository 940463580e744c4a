/** The builtins' signatures, with a line on what each does. */
import { BUILTIN_PARAMS } from '../syntax/check/builtin-signatures.ts';
import type { SignatureParts } from './labels.ts';

/** `name(parameters) result: what it does`. A result of `anytype` is the type that the call's place asks for. */
const TABLE = `
abs(value: anytype) anytype: The value without its sign. For a signed integer the result is unsigned.
addWithOverflow(a: T, b: T) struct { T, u1 }: The wrapped sum, and 1 if it overflowed.
alignCast(ptr: anytype) anytype: The same pointer with a greater alignment. Panics if the address lacks it.
alignOf(comptime T: type) comptime_int: The number that the address of a T must be a multiple of.
as(comptime T: type, expression) T: Coerces to T, where that loses nothing.
atomicLoad(comptime T: type, ptr: *const T, comptime ordering: AtomicOrder) T: Reads in one indivisible step.
atomicRmw(comptime T: type, ptr: *T, comptime op: AtomicRmwOp, operand: T, comptime ordering: AtomicOrder) T: Changes a value in one indivisible step, and gives what it was.
atomicStore(comptime T: type, ptr: *T, value: T, comptime ordering: AtomicOrder) void: Writes in one indivisible step.
bitCast(value: anytype) anytype: The same bits as another type of the same size.
bitOffsetOf(comptime T: type, comptime field_name: []const u8) comptime_int: How many bits into a T a field starts.
bitReverse(integer: T) T: The bits in the opposite order.
bitSizeOf(comptime T: type) comptime_int: The bits that a T takes in a packed struct.
branchHint(hint: BranchHint) void: Tells the optimizer how likely this branch is.
breakpoint() void: Stops in a debugger.
byteSwap(operand: T) T: The bytes in the opposite order.
call(modifier: CallModifier, function: anytype, args: anytype) anytype: Calls a function with a tuple of arguments.
ceil(value: T) T: Rounds up.
clz(operand: anytype) anytype: How many zero bits come before the highest one bit.
cmpxchgStrong(comptime T: type, ptr: *T, expected: T, new: T, success: AtomicOrder, fail: AtomicOrder) ?T: Stores new if the value is expected, and then gives null. Otherwise it gives the value.
cmpxchgWeak(comptime T: type, ptr: *T, expected: T, new: T, success: AtomicOrder, fail: AtomicOrder) ?T: Like @cmpxchgStrong, but it may fail without cause, so it belongs in a loop.
compileError(comptime message: []const u8) noreturn: Stops compiling with this message, if the compiler gets here.
compileLog(...) void: Prints its arguments while compiling, and then fails the build.
constCast(pointer: anytype) anytype: The same pointer without const. Writing to a constant through it is still illegal.
cos(value: T) T: The cosine of an angle in radians.
ctz(operand: anytype) anytype: How many zero bits come after the lowest one bit.
divExact(numerator: T, denominator: T) T: Divides. Panics if there is a remainder.
divFloor(numerator: T, denominator: T) T: Divides, and rounds down.
divTrunc(numerator: T, denominator: T) T: Divides, and rounds towards zero.
embedFile(comptime path: []const u8) *const [N:0]u8: A file's bytes, as a string literal.
enumFromInt(integer: anytype) anytype: The tag that has this number.
errorCast(value: anytype) anytype: The same error in another error set. Panics if that set lacks it.
errorFromInt(value: u16) anyerror: The error that has this number.
errorName(err: anyerror) [:0]const u8: An error's name.
exp(value: T) T: e to the power of the value.
exp2(value: T) T: 2 to the power of the value.
field(lhs: anytype, comptime field_name: []const u8) anytype: A field or a declaration, by a name in a string.
fieldParentPtr(comptime field_name: []const u8, field_ptr: *T) anytype: From a pointer to a field, a pointer to the struct around it. Nothing checks that the struct is there.
FieldType(comptime T: type, comptime field_name: []const u8) type: The type of a field.
floatCast(value: anytype) anytype: A float as a float of another size, which may lose precision.
floatFromInt(int: anytype) anytype: The float that is nearest to an integer.
floor(value: T) T: Rounds down.
frameAddress() usize: The address of this call's frame on the stack.
hasDecl(comptime Container: type, comptime name: []const u8) bool: Whether a type has a declaration of this name.
hasField(comptime Container: type, comptime name: []const u8) bool: Whether a type has a field of this name.
import(comptime target: []const u8) anytype: A Zig file or a module as a struct type, or a ZON file as a value.
inComptime() bool: Whether the code is being evaluated at compile time.
Int(comptime signedness: Signedness, comptime bits: u16) type: An integer type.
intCast(int: anytype) anytype: The same number as another integer type. Panics if it doesn't fit.
intFromBool(value: bool) u1: 1 for true, and 0 for false.
intFromEnum(enum_or_tagged_union: anytype) anytype: A tag's number.
intFromError(err: anytype) u16: An error's number, which may differ between builds.
intFromFloat(float: anytype) anytype: The whole part of a float. Panics if it doesn't fit.
intFromPtr(value: anytype) usize: A pointer's address.
log(value: T) T: The natural logarithm.
log10(value: T) T: The logarithm to base 10.
log2(value: T) T: The logarithm to base 2.
max(a: T, b: T, ...) T: The greatest of its arguments.
memcpy(noalias dest, noalias source) void: Copies elements. The lengths must be equal, and the two must not overlap.
memmove(dest, source) void: Copies elements. The lengths must be equal, and the two may overlap.
memset(dest, element) void: Sets every element of an array or a slice.
min(a: T, b: T, ...) T: The least of its arguments.
mod(numerator: T, denominator: T) T: The remainder of @divFloor.
mulAdd(comptime T: type, a: T, b: T, c: T) T: a * b + c, rounded once.
mulWithOverflow(a: T, b: T) struct { T, u1 }: The wrapped product, and 1 if it overflowed.
offsetOf(comptime T: type, comptime field_name: []const u8) comptime_int: How many bytes into a T a field starts.
panic(message: []const u8) noreturn: Ends the program with this message.
popCount(operand: anytype) anytype: How many bits are one.
ptrCast(value: anytype) anytype: The same address as a pointer to another type.
ptrFromInt(address: usize) anytype: A pointer to this address.
reduce(comptime op: ReduceOp, vector: anytype) E: Combines a vector's elements into one.
rem(numerator: T, denominator: T) T: The remainder of @divTrunc.
returnAddress() usize: The address of the code that this call will return to.
round(value: T) T: Rounds to the nearest whole number, and halves away from zero.
select(comptime T: type, predicate: @Vector(n, bool), a: @Vector(n, T), b: @Vector(n, T)) @Vector(n, T): Each element from a where the predicate holds, and else from b.
setEvalBranchQuota(comptime new_quota: u32) void: Lets code at compile time take more than 1000 backward branches.
setRuntimeSafety(comptime safety_on: bool) void: Turns the safety checks on or off in this block.
shlExact(value: T, amount: Log2T) T: Shifts left. Panics if a one bit is lost.
shlWithOverflow(value: T, amount: Log2T) struct { T, u1 }: The value shifted left, and 1 if it overflowed.
shrExact(value: T, amount: Log2T) T: Shifts right. Panics if a one bit is lost.
shuffle(comptime E: type, a: @Vector(a_len, E), b: @Vector(b_len, E), comptime mask: @Vector(n, i32)) @Vector(n, E): A vector of elements that the mask picks from two others.
sin(value: T) T: The sine of an angle in radians.
sizeOf(comptime T: type) comptime_int: The bytes that a T takes in memory, with its padding.
splat(scalar: anytype) anytype: An array or a vector with this value in every element.
sqrt(value: T) T: The square root.
src() SourceLocation: The file, the function and the line that it is written in.
subWithOverflow(a: T, b: T) struct { T, u1 }: The wrapped difference, and 1 if it overflowed.
tagName(value: anytype) [:0]const u8: The name of an enum's tag, or of a union's active field.
tan(value: T) T: The tangent of an angle in radians.
This() type: The innermost struct, enum or union around it.
trap() noreturn: Ends the program at once, with no panic handler.
trunc(value: T) T: Rounds towards zero.
truncate(integer: anytype) anytype: The low bits of an integer, as a smaller type.
Tuple(comptime field_types: []const type) type: A tuple type.
typeInfo(comptime T: type) std.builtin.Type: What a type is made of, as data.
typeName(comptime T: type) *const [N:0]u8: A type's full name.
TypeOf(...) type: The type of an expression, which isn't run.
unionInit(comptime Union: type, comptime field_name: []const u8, value) Union: A union whose active field is named in a string.
Vector(comptime len: u32, comptime Element: type) type: A vector type, whose operators work on all elements at once.
volatileCast(pointer: anytype) anytype: The same pointer without volatile.
`;

export interface Builtin extends SignatureParts {
  /** For each parameter: the enum of `std.builtin` that it takes, if it takes one. */
  options: (string | undefined)[];
  doc?: string;
}

const ROW = /^(\w+)\((.*?)\) (.*?): (.*)$/gm;
/** A comma between parameters, and not one within `@Vector(n, T)`. */
const SEPARATOR = /, (?![^(]*\))/;
const OPTIONS = ['AtomicOrder', 'AtomicRmwOp', 'BranchHint', 'CallModifier', 'ReduceOp', 'Signedness'];

const described = new Map(
  [...TABLE.matchAll(ROW)].map(([, name, list, result, doc]): [string, Builtin] => {
    const params = list ? list.split(SEPARATOR) : [];
    return [
      name,
      { params, options: params.map((param) => OPTIONS.find((each) => param.endsWith(each))), result, doc },
    ];
  }),
);

/** Every builtin that the compiler takes. The rare ones have only their number of parameters. */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  [...BUILTIN_PARAMS].map(([name, letters]) => {
    const params = [...letters].map((letter) => (letter === '*' ? '...' : '_'));
    return [name, described.get(name) ?? { params, options: [], result: 'anytype' }];
  }),
);
