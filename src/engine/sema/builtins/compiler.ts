/** Builtins that talk to the compiler: imports, errors, hints and calls. */
import type { Constant, Operand } from '../../ir/instructions.ts';
import type { DiagnosticCause } from '../../report.ts';
import { fromByteString, toByteString } from '../../syntax/index.ts';
import { isTuple } from '../../types/classify.ts';
import { BOOL, optionalType, pointerTo, STRING, U32, USIZE } from '../../types/construct.ts';
import { typeName, valueName } from '../../types/names.ts';
import type { Context } from '../context.ts';
import { callWithOperands, type CallMode } from '../calls/call.ts';
import { evaluate, expectComptime, expectDefined, expectInt, expectText } from '../expression.ts';
import { embedFile, importFile, zonPathOf } from '../files.ts';
import { boolean, constant, isConstant, NOTHING, stringLiteral, stringSlice, typeOperand, usize } from '../operand.ts';
import { elementsOf } from '../values/aggregates.ts';
import { readText } from '../values/comptime-memory.ts';
import { memoryPlace } from '../values/place.ts';
import type { Builtin, Builtins } from './index.ts';
import { expectTag, recordValue } from './support.ts';
import { importZon } from './zon.ts';

const CALL_MODES: Record<string, CallMode | undefined> = { compile_time: 'comptime', always_inline: 'inline' };
/** There is no code to return to, but callers take zero to mean "unknown". */
const RETURN_ADDRESS = 0x1000000;

const hint: Builtin = () => NOTHING;

function logged(operand: Operand): string {
  return `@as(${typeName(operand.type)}, ${isConstant(operand) ? valueName(operand.type, operand.value) : '[runtime value]'})`;
}

function sourceLocation(cx: Context): Operand {
  const type = cx.session.builtinType(cx, 'SourceLocation');
  const { line, column } = cx.file.source.positionOf(cx.at.pos);
  const text = (value: string): ReturnType<typeof stringSlice> => stringSlice(toByteString(value));
  const module = text(cx.isStrict ? 'root' : 'std');
  return constant(
    type,
    recordValue(type, {
      module,
      file: text(cx.file.path),
      fn_name: text(cx.ownerName),
      line: BigInt(line),
      column: BigInt(column),
    }),
  );
}

/** The cause of a `@compileError`, if this is the function through which std refuses a specifier. */
function formatCause(cx: Context): DiagnosticCause | undefined {
  const { activation } = cx;
  if (activation?.func.stdFile !== 'Io/Writer.zig' || activation.func.name !== 'invalidFmtError') return undefined;
  const isInteger = activation.func.type.params.at(-1)?.type?.kind === 'int';
  return { code: 'invalid-format', specifier: readText(cx, activation.args[0].value), isInteger };
}

export const compilerBuiltins: Builtins = {
  branchHint: hint,
  breakpoint: hint,
  disableInstrumentation: hint,
  disableIntrinsics: hint,
  setFloatMode: hint,
  export(cx, [targetNode, optionsNode]) {
    if (!cx.isStrict || cx.allows('exportWithoutPointer')) return NOTHING;
    const pointer = expectComptime(cx, targetNode, null);
    if (pointer.type.kind !== 'pointer')
      cx.failAt(targetNode, `expected pointer type, found '${typeName(pointer.type)}'`);
    const [name] = elementsOf(cx, expectComptime(cx, optionsNode, cx.session.builtinType(cx, 'ExportOptions')));
    const symbol = readText(cx, (name as Constant).value);
    if (symbol === '') cx.failAt(optionsNode, 'exported symbol name cannot be empty');
    cx.session.snippet.exports.set(symbol, () => memoryPlace(pointer));
    return NOTHING;
  },
  prefetch(cx, [pointer]) {
    evaluate(cx, pointer);
    return NOTHING;
  },
  import(cx, [node], expected) {
    const name = fromByteString(expectText(cx, node));
    const zonPath = zonPathOf(cx, name);
    if (zonPath) return cx.locate(node, () => importZon(cx, name, zonPath, expected));
    return typeOperand(cx.locate(node, () => importFile(cx, name)));
  },
  embedFile(cx, [node]) {
    const name = fromByteString(expectText(cx, node));
    const bytes = cx.locate(node, () => embedFile(cx, name));
    return stringLiteral(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  },
  compileError(cx, [node]) {
    const message = fromByteString(expectText(cx, node, 'compile error string must be comptime-known'));
    return cx.stop('compile-error', message, [], formatCause(cx));
  },
  /** Not Zig's: an overlay hides with it a declaration of a file of std that came after the release. */
  missingMember(cx, args) {
    const [container, name] = args.map((node) => expectText(cx, node));
    const message = `root source file struct '${container}' has no member named '${name}'`;
    return cx.failFor({ code: 'missing-member', container, name, isInFile: true }, message);
  },
  /** Not Zig's: an overlay says with it that the snippet is fine and the engine falls short. */
  missingFeature: (cx, [node]) => cx.failForLackOf(expectText(cx, node)),
  compileLog(cx, args) {
    const text = args.map((node) => logged(evaluate(cx, node))).join(', ');
    const passage = cx.userPassage;
    if (passage) cx.session.snippet.compileLog.push({ passage, text });
    return NOTHING;
  },
  panic(cx, [node]) {
    const message = evaluate(cx, node, STRING);
    if (cx.isComptime && isConstant(message))
      cx.fail(`encountered @panic at comptime: ${fromByteString(readText(cx, message.value))}`);
    return cx.writtenPanic(message);
  },
  trap: (cx) => (cx.isComptime ? cx.fail('encountered @trap at comptime') : cx.writtenPanic('@trap was reached')),
  inComptime: (cx) => boolean(cx.isComptime),
  setEvalBranchQuota(cx, [node]) {
    cx.quota.limit = Math.max(cx.quota.limit, Number(expectInt(cx, node, U32)));
    return NOTHING;
  },
  setRuntimeSafety(cx, [node]) {
    cx.isSafe = expectDefined(cx, node, BOOL) === true;
    return NOTHING;
  },
  src: sourceLocation,
  returnAddress: (cx) => usize(cx.isComptime ? 0 : RETURN_ADDRESS),
  frameAddress: (cx) => cx.emit({ op: 'frameAddress', type: USIZE }),
  errorReturnTrace: (cx) => constant(optionalType(pointerTo(cx.session.builtinType(cx, 'StackTrace'))), null),
  call(cx, [modifierNode, calleeNode, argsNode]) {
    const mode = CALL_MODES[expectTag(cx, modifierNode, 'CallModifier')] ?? 'auto';
    const callee = evaluate(cx, calleeNode);
    const args = mode === 'comptime' ? expectComptime(cx, argsNode, null) : evaluate(cx, argsNode);
    if (!isTuple(args.type)) cx.failAt(argsNode, `expected a tuple, found '${typeName(args.type)}'`);
    return callWithOperands(cx, callee, elementsOf(cx, args), mode);
  },
};
