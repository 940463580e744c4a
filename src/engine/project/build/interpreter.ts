/** Evaluates a build script's syntax tree, as far as its values are known. */
import type * as Ast from '../../syntax/ast.ts';
import type { AnyNode } from '../../syntax/children.ts';
import { evaluateBuiltin, evaluateCall } from './calls.ts';
import { coerce } from './coerce.ts';
import { evaluateIf, evaluateSwitch, Jump, leaving, runBlock, runFor, runWhile } from './control-flow.ts';
import { applyBinary, applyUnary } from './operators.ts';
import { addressOf, assign, elementOf, member, sliceOf } from './parts.ts';
import { binding, declare, lookUp, placeOf, typeOf } from './scopes.ts';
import {
  Abort,
  Compound,
  Container,
  contentOf,
  Failure,
  LiteralType,
  Struct,
  Tag,
  UNKNOWN,
  Unknown,
  Variable,
  type Scope,
  type Value,
} from './values.ts';

const MAX_WORK = 1_000_000;
const POINTER_PREFIXES = { one: '*', many: '[*]', slice: '[]', c: '[*c]' };
const PRIMITIVES = new Map<string, Value>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', UNKNOWN],
]);

/** What lies outside the script. */
export interface World {
  /** What a path such as `std.mem.eql` stands for, if it is modelled. */
  known(name: string): Value;
  import(name: string, from: Scope): Value;
  embed(name: string, from: Scope): Value;
  /** Whether a call of this name may add something that must not go missing without a word. */
  matters(name: string): boolean;
  /** Such a call may have been passed over, because of a value that isn't known. */
  passedOver(where: string): void;
}

export class Interpreter {
  private work = 0;
  /** How many of the script's calls are running. */
  depth = 0;
  last?: { node: AnyNode; scope: Scope };

  constructor(readonly world: World) {}

  /** The file and line of the call, or else the `try`, that was last begun. */
  get where(): string {
    return this.last ? placeOf(this.last.node, this.last.scope) : 'build.zig';
  }

  evaluate(node: Ast.Node, scope: Scope): Value {
    if (++this.work > MAX_WORK) throw new Abort('it takes too long to follow');
    const of = (child: Ast.Node): Value => contentOf(this.evaluate(child, scope));
    switch (node.kind) {
      case 'intLiteral':
        return node.value;
      case 'floatLiteral':
        return Number.isFinite(Number(node.text)) ? Number(node.text) : UNKNOWN;
      case 'stringLiteral':
        return node.bytes;
      case 'enumLiteral':
        return new Tag(node.name);
      case 'errorLiteral':
        return new Failure(node.name);
      case 'unreachable':
        throw new Abort('it reaches `unreachable`');
      case 'identifier': {
        const variable = lookUp(this, node.name, scope);
        if (variable) return variable.value;
        return PRIMITIVES.has(node.name) ? PRIMITIVES.get(node.name) : new Unknown(node.name);
      }
      case 'grouped':
      case 'comptime':
      case 'nosuspend':
        return this.evaluate(node.operand, scope);
      case 'deref':
        return of(node.operand);
      case 'addressOf':
        return addressOf(this, node.operand, scope);
      case 'unwrap': {
        const value = this.evaluate(node.operand, scope);
        this.last = { node, scope };
        if (value === null) throw new Abort('it unwraps a null');
        return value;
      }
      case 'try': {
        const value = this.evaluate(node.operand, scope);
        if (value instanceof Failure) throw new Jump('return', undefined, value);
        return value;
      }
      case 'catch': {
        const value = this.evaluate(node.left, scope);
        return value instanceof Failure ? this.evaluate(node.right, binding(scope, node.capture, value)) : value;
      }
      case 'orelse': {
        const value = this.evaluate(node.left, scope);
        return value === null ? this.evaluate(node.right, scope) : value;
      }
      case 'unary':
        return applyUnary(node.operator, of(node.operand));
      case 'binary': {
        const left = of(node.left);
        if (node.operator !== 'and' && node.operator !== 'or') return applyBinary(node.operator, left, of(node.right));
        const deciding = node.operator === 'or';
        const right = left === deciding ? left : of(node.right);
        return typeof left === 'boolean' || right === deciding ? right : UNKNOWN;
      }
      case 'fieldAccess':
        return member(this, of(node.object), node.field.name);
      case 'index':
        return elementOf(of(node.object), of(node.index));
      case 'slice':
        return sliceOf(of(node.object), of(node.from), node.to && of(node.to));
      case 'call':
        return evaluateCall(this, node, scope);
      case 'builtinCall':
        return evaluateBuiltin(this, node, scope);
      case 'structInit': {
        const value = new Struct();
        for (const field of node.fields) value.fields.set(field.name, this.evaluate(field.value, scope));
        if (node.type) return coerce(this, value, of(node.type));
        const typeOfField = (wanted: string): Value =>
          typeOf(this, node.fields.find(({ name }) => name === wanted)?.value, scope) ?? UNKNOWN;
        value.literalType = new LiteralType([...value.fields.keys()], typeOfField);
        return value;
      }
      case 'arrayInit': {
        const value = node.elements.map((element) => this.evaluate(element, scope));
        return node.type ? coerce(this, value, of(node.type)) : value;
      }
      case 'optionalType':
        return new Compound('?', of(node.operand));
      case 'errorUnionType':
        return of(node.payload);
      case 'pointerType': {
        const size = node.sentinel && node.size === 'slice' ? '[:0]' : POINTER_PREFIXES[node.size];
        return new Compound(size + (node.isConst ? 'const ' : ''), of(node.child));
      }
      case 'arrayType': {
        const length = of(node.length);
        const child = of(node.child);
        return typeof length === 'bigint' ? new Compound(`[${length}]`, child, length) : new Compound('[_]', child);
      }
      case 'containerDecl':
        return new Container(node, this, scope.file, scope);
      case 'block':
        return leaving(node.label, false, () => runBlock(this, node, scope));
      case 'if':
        return evaluateIf(this, node, scope);
      case 'while':
        return leaving(node.label, true, () => runWhile(this, node, scope));
      case 'for':
        return leaving(node.label, true, () => runFor(this, node, scope));
      case 'switch':
        return leaving(node.label, false, () => evaluateSwitch(this, node, scope));
      case 'break':
      case 'continue':
      case 'return': {
        const label = node.kind === 'return' ? undefined : node.label?.name;
        throw new Jump(node.kind, label, node.value ? this.evaluate(node.value, scope) : undefined);
      }
      case 'varDecl':
        return void scope.locals?.set(node.name.name, declare(this, node, scope));
      case 'assign': {
        const value = this.evaluate(node.value, scope);
        const result = node.operator ? applyBinary(node.operator, of(node.target), value) : value;
        return void assign(this, node.target, scope, result);
      }
      case 'destructure': {
        const whole = of(node.value);
        return void node.targets.forEach((target, index) => {
          const part = elementOf(whole, BigInt(index));
          if (target.kind === 'varDecl') scope.locals?.set(target.name.name, new Variable(part));
          else assign(this, target, scope, part);
        });
      }
      default:
        return UNKNOWN;
    }
  }
}
