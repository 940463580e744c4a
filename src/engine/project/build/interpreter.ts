/** Evaluates a build script's syntax tree, as far as its values are known. */
import type * as Ast from '../../syntax/ast.ts';
import { forEachChild, type AnyNode } from '../../syntax/children.ts';
import { calleeName, rootOfPath } from '../../syntax/spell.ts';
import { BUILTINS } from './builtins.ts';
import { MachineTag } from './machine.ts';
import { applyBinary, applyUnary, checkLength, equals, nameOf } from './operators.ts';
import { stdEnumMember } from './std-model.ts';
import { Abort, Closure, Compound, Container, contentOf, Failure, listOf, LiteralType, Struct, Tag } from './values.ts';
import { UNKNOWN, Unknown, Variable, type Scope, type Value } from './values.ts';

const MAX_WORK = 1_000_000;
const MAX_DEPTH = 60;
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

/** Thrown, and caught by the block, loop or function that it leaves. */
class Jump {
  constructor(
    readonly kind: 'break' | 'continue' | 'return',
    readonly label: string | undefined,
    readonly value: Value,
  ) {}
}

const within = (parent: Scope): Required<Omit<Scope, 'container'>> => ({
  file: parent.file,
  parent,
  locals: new Map(),
});

function binding(scope: Scope, capture: Ast.Name | null, value: Value): Scope {
  const inner = within(scope);
  if (capture) inner.locals.set(capture.name, new Variable(value));
  return inner;
}

export class Interpreter {
  private work = 0;
  private depth = 0;
  private last?: { node: AnyNode; scope: Scope };

  constructor(private readonly world: World) {}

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
        const variable = this.lookUp(node.name, scope);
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
        return this.addressOf(node.operand, scope);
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
        return this.member(of(node.object), node.field.name);
      case 'index':
        return elementOf(of(node.object), of(node.index));
      case 'slice':
        return sliceOf(of(node.object), of(node.from), node.to && of(node.to));
      case 'call':
        return this.evaluateCall(node, scope);
      case 'builtinCall':
        return this.evaluateBuiltin(node, scope);
      case 'structInit': {
        const value = new Struct();
        for (const field of node.fields) value.fields.set(field.name, this.evaluate(field.value, scope));
        if (node.type) return this.coerce(value, of(node.type));
        const typeOfField = (wanted: string): Value =>
          this.typeOf(node.fields.find(({ name }) => name === wanted)?.value, scope) ?? UNKNOWN;
        value.literalType = new LiteralType([...value.fields.keys()], typeOfField);
        return value;
      }
      case 'arrayInit': {
        const value = node.elements.map((element) => this.evaluate(element, scope));
        return node.type ? this.coerce(value, of(node.type)) : value;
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
        return this.leaving(node.label, false, () => this.runBlock(node, scope));
      case 'if':
        return this.evaluateIf(node, scope);
      case 'while':
        return this.leaving(node.label, true, () => this.runWhile(node, scope));
      case 'for':
        return this.leaving(node.label, true, () => this.runFor(node, scope));
      case 'switch':
        return this.leaving(node.label, false, () => this.evaluateSwitch(node, scope));
      case 'break':
      case 'continue':
      case 'return': {
        const label = node.kind === 'return' ? undefined : node.label?.name;
        throw new Jump(node.kind, label, node.value ? this.evaluate(node.value, scope) : undefined);
      }
      case 'varDecl':
        return void scope.locals?.set(node.name.name, this.declare(node, scope));
      case 'assign': {
        const value = this.evaluate(node.value, scope);
        const result = node.operator ? applyBinary(node.operator, of(node.target), value) : value;
        return void this.assign(node.target, scope, result);
      }
      case 'destructure': {
        const whole = of(node.value);
        return void node.targets.forEach((target, index) => {
          const part = elementOf(whole, BigInt(index));
          if (target.kind === 'varDecl') scope.locals?.set(target.name.name, new Variable(part));
          else this.assign(target, scope, part);
        });
      }
      default:
        return UNKNOWN;
    }
  }

  // Names

  private lookUp(name: string, from: Scope): Variable | undefined {
    for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
      const found = scope.container ? this.declarationIn(scope.container, name) : scope.locals?.get(name);
      if (found) return found;
    }
    return undefined;
  }

  private declarationIn({ node, members, scope }: Container, name: string): Variable | undefined {
    if (members.has(name)) return members.get(name);
    for (const decl of node.decls) {
      if ((decl.kind !== 'varDecl' && decl.kind !== 'fnDecl') || decl.name.name !== name) continue;
      // One that depends on itself finds this.
      members.set(name, new Variable(UNKNOWN));
      members.set(name, decl.kind === 'fnDecl' ? new Variable(new Closure(decl, scope)) : this.declare(decl, scope));
    }
    return members.get(name);
  }

  private declare({ name, type: typeNode, init, isConst }: Ast.VarDecl, scope: Scope): Variable {
    const type = typeNode ? this.evaluate(typeNode, scope) : this.typeOf(init, scope);
    const value = this.coerce(init ? this.evaluate(init, scope) : UNKNOWN, type);
    if (value instanceof Container) value.name ??= name.name;
    return new Variable(!isConst && init && rootOfPath(init) ? copyOf(value) : value, type);
  }

  /** An expression's type, for the few whose text tells. Options are declared with theirs. */
  private typeOf(node: Ast.Node | null | undefined, scope: Scope): Value {
    if (node?.kind === 'orelse') {
      const optional = this.typeOf(node.left, scope);
      return optional instanceof Compound && optional.prefix === '?' ? optional.child : undefined;
    }
    if (node?.kind === 'call' && calleeName(node) === 'option' && node.args.length === 3)
      return new Compound('?', this.evaluate(node.args[0], scope));
    if (node?.kind === 'builtinCall' && node.name === 'as') return this.evaluate(node.args[0], scope);
    return node?.kind === 'identifier' ? this.lookUp(node.name, scope)?.type : undefined;
  }

  member(object: Value, name: string): Value {
    if (typeof object === 'string' || Array.isArray(object)) {
      if (name === 'len') return BigInt(object.length);
      return /^\d+$/.test(name) ? elementOf(object, BigInt(name)) : UNKNOWN;
    }
    if (object instanceof Struct) {
      if (object.fields.has(name)) return object.fields.get(name);
      return name === 'len' && listOf(object) ? 0n : UNKNOWN;
    }
    if (object instanceof MachineTag) return object.answer(name);
    if (object instanceof Container) {
      const declared = this.declarationIn(object, name);
      return declared ? declared.value : object.fieldNames.includes(name) ? new Tag(name, object) : UNKNOWN;
    }
    if (!(object instanceof Unknown) || object.name === null) return UNKNOWN;
    const path = `${object.name}.${name}`;
    const known = this.world.known(path);
    if (name === 'empty' && typeof known === 'function') return known();
    return known ?? stdEnumMember(object, name) ?? new Unknown(path);
  }

  private addressOf(node: Ast.Node, scope: Scope): Value {
    const value = this.evaluate(node, scope);
    const isAggregate = value instanceof Struct || Array.isArray(value);
    return (!isAggregate && node.kind === 'identifier' && this.lookUp(node.name, scope)) || value;
  }

  private assign(target: Ast.Node, scope: Scope, value: Value): void {
    if (target.kind === 'identifier') {
      const variable = this.lookUp(target.name, scope);
      if (variable) variable.value = this.coerce(value, variable.type);
    } else if (target.kind === 'deref') {
      const pointer = this.evaluate(target.operand, scope);
      if (pointer instanceof Variable) pointer.value = value === pointer ? UNKNOWN : contentOf(value);
      else if (pointer instanceof Struct && value instanceof Struct) {
        pointer.define(Object.fromEntries(value.fields));
        pointer.type ??= value.type;
        this.coerce(pointer, pointer.type);
      }
    } else if (target.kind === 'fieldAccess' || target.kind === 'index') {
      const object = contentOf(this.evaluate(target.object, scope));
      const key = target.kind === 'index' ? this.evaluate(target.index, scope) : target.field.name;
      if (object instanceof Struct && typeof key === 'string') object.fields.set(key, value);
      else if (Array.isArray(object) && typeof key === 'bigint' && key < object.length) object[Number(key)] = value;
      else if (typeof object === 'string') this.assign(target.object, scope, UNKNOWN);
    }
  }

  /** Gives a literal what only its type knows: default fields, methods, and the meaning of `.empty`. */
  coerce(value: Value, type: Value): Value {
    if (type instanceof Compound) {
      if (!type.prefix.startsWith('[')) return this.coerce(value, type.child);
      if (value === UNKNOWN && type.length !== undefined) return Array<Value>(checkLength(type.length)).fill(UNKNOWN);
      const list = typeof value === 'string' ? null : listOf(value);
      list?.forEach((element, index) => (list[index] = this.coerce(element, type.child)));
      return list ?? value;
    }
    const isGeneric = type instanceof Unknown && type.name?.endsWith('()');
    if (isGeneric && value instanceof Struct && value.fields.size === 0) return this.member(type, 'empty');
    // A type that is written in place is evaluated anew each time, so a value that has one keeps it.
    if (value instanceof Tag && !value.type && (isGeneric || type instanceof Container)) {
      const member = this.member(type, value.name);
      return value.args ? this.call(member, value.args) : member;
    }
    if (!(type instanceof Container) || type.node.keyword === 'enum') return value;
    if (value === UNKNOWN) return new Struct({}, type);
    if (!(value instanceof Struct) || value.type) return value;
    value.type = type;
    for (const { name, type: fieldType, value: usual } of type.node.fields) {
      if (!name || !fieldType || !(value.fields.has(name.name) || usual)) continue;
      const field = value.fields.has(name.name)
        ? value.fields.get(name.name)
        : usual && this.evaluate(usual, type.scope);
      value.fields.set(name.name, this.coerce(field, type.typeOfField(name.name)));
    }
    return value;
  }

  // Calls

  private evaluateCall(node: Ast.Call, scope: Scope): Value {
    const { callee } = node;
    const args: Value[] = [];
    let target: Value;
    if (callee.kind === 'fieldAccess') {
      const object = contentOf(this.evaluate(callee.object, scope));
      const type = object instanceof Struct || object instanceof Tag ? object.type : undefined;
      const method = type && this.declarationIn(type, callee.field.name);
      if (method) args.push(object);
      target = method ? method.value : this.member(object, callee.field.name);
    } else target = contentOf(this.evaluate(callee, scope));
    args.push(...node.args.map((arg) => this.evaluate(arg, scope)));
    this.last = { node, scope };
    if (callee.kind === 'enumLiteral') return new Tag(callee.name, undefined, args);
    if (target instanceof Unknown && this.world.matters(calleeName(callee) ?? '')) this.world.passedOver(this.where);
    return this.call(target, args);
  }

  call(callee: Value, args: Value[]): Value {
    if (typeof callee === 'function') return callee(...args.map(contentOf));
    if (!(callee instanceof Closure)) {
      const isGenericType = callee instanceof Unknown && /^std\.(\w+\.)*[A-Z]\w*$/.test(callee.name ?? '');
      return isGenericType ? new Unknown(`${callee.name}()`) : UNKNOWN;
    }
    const { proto, body } = callee.node;
    if (!body) return UNKNOWN;
    if (this.depth >= MAX_DEPTH) throw new Abort('its calls nest too deeply');
    const scope = within(callee.scope);
    this.depth++;
    try {
      proto.params.forEach(({ name, type }, index) => {
        const declared = type ? this.evaluate(type, scope) : undefined;
        const value = this.coerce(args[index], declared);
        if (name) scope.locals.set(name.name, new Variable(value, declared));
      });
      return this.runBlock(body, scope);
    } catch (jump) {
      if (!(jump instanceof Jump)) throw jump;
      return this.coerce(jump.value, this.evaluate(proto.returnType, scope));
    } finally {
      this.depth--;
    }
  }

  private evaluateBuiltin(node: Ast.BuiltinCall, scope: Scope): Value {
    const args = node.args.map((arg) => this.evaluate(arg, scope));
    const [first, second] = args.map(contentOf);
    this.last = { node, scope };
    switch (node.name) {
      case 'import':
        return typeof first === 'string' ? this.world.import(first, scope) : UNKNOWN;
      case 'embedFile':
        return typeof first === 'string' ? this.world.embed(first, scope) : UNKNOWN;
      case 'as':
        return this.coerce(args[1], first);
      case 'TypeOf':
        return (
          (first instanceof Struct && (first.type ?? first.literalType)) ||
          (this.typeOf(node.args[0], scope) ?? UNKNOWN)
        );
      case 'field':
        return typeof second === 'string' ? this.member(first, second) : UNKNOWN;
      case 'src':
        return new Struct({ file: scope.file.path });
      case 'This': {
        let outer: Scope | undefined = scope;
        while (outer && !outer.container) outer = outer.parent;
        return outer?.container;
      }
      default:
        return (BUILTINS[node.name] ?? (() => UNKNOWN))(...args);
    }
  }

  // Control flow

  private leaving(label: Ast.Name | null, isLoop: boolean, work: () => Value): Value {
    try {
      return work();
    } catch (jump) {
      if (jump instanceof Jump && jump.kind === 'break' && (jump.label ? jump.label === label?.name : isLoop))
        return jump.value;
      throw jump;
    }
  }

  private runBlock({ statements }: Ast.Block, outer: Scope): Value {
    const scope = within(outer);
    const deferred: Ast.Node[] = [];
    const leave = (): undefined => void deferred.toReversed().forEach((body) => this.evaluate(body, scope));
    try {
      for (const statement of statements) {
        if (statement.kind !== 'defer') this.evaluate(statement, scope);
        else if (!statement.onErrorOnly) deferred.push(statement.body);
      }
    } catch (jump) {
      if (jump instanceof Jump) leave();
      throw jump;
    }
    return leave();
  }

  /** The scope of the body; null if the condition doesn't hold. */
  private entering({ capture }: Ast.Conditional, condition: Value, scope: Scope): Scope | null {
    const fails = condition === null || condition instanceof Failure || (condition === false && !capture);
    return fails ? null : binding(scope, capture, condition);
  }

  private runOtherwise({ otherwise, errorCapture }: Ast.Conditional, condition: Value, scope: Scope): Value {
    return otherwise ? this.evaluate(otherwise, binding(scope, errorCapture, condition)) : undefined;
  }

  private evaluateIf(node: Ast.If, scope: Scope): Value {
    const condition = this.evaluate(node.condition, scope);
    if (condition instanceof Unknown) return this.passOver(node, scope, [node.body, node.otherwise]);
    const inner = this.entering(node, condition, scope);
    return inner ? this.evaluate(node.body, inner) : this.runOtherwise(node, condition, scope);
  }

  private runRound({ body, label }: Ast.While | Ast.For, scope: Scope): void {
    try {
      this.evaluate(body, scope);
    } catch (jump) {
      if (!(jump instanceof Jump && jump.kind === 'continue' && (!jump.label || jump.label === label?.name)))
        throw jump;
    }
  }

  private runWhile(node: Ast.While, scope: Scope): Value {
    for (;;) {
      const condition = this.evaluate(node.condition, scope);
      if (condition instanceof Unknown) return this.passOver(node, scope, [node.body, node.otherwise]);
      const inner = this.entering(node, condition, scope);
      if (!inner) return this.runOtherwise(node, condition, scope);
      this.runRound(node, inner);
      if (node.continuation) this.evaluate(node.continuation, inner);
    }
  }

  private runFor(node: Ast.For, scope: Scope): Value {
    const inputs = node.inputs.map((input) => this.loopInput(input, scope));
    const length = inputs.find((input) => input?.length !== undefined)?.length;
    if (length === undefined || inputs.includes(null)) return this.passOver(node, scope, [node.body, node.otherwise]);
    for (let index = 0; index < length; index++) {
      const inner = within(scope);
      const stores = node.captures.map(({ name, byPointer }, column) => {
        const input = inputs[column];
        const element = new Variable(input ? input.at(index) : BigInt(index));
        const isPointer = byPointer && !(element.value instanceof Struct);
        inner.locals.set(name, isPointer ? new Variable(element) : element);
        return () => isPointer && input?.list?.splice(index, 1, element.value);
      });
      this.runRound(node, inner);
      for (const store of stores) store();
    }
    return node.otherwise ? this.evaluate(node.otherwise, scope) : undefined;
  }

  private loopInput(
    node: Ast.Node,
    scope: Scope,
  ): { length?: number; list?: Value[]; at(index: number): Value } | null {
    if (node.kind !== 'forRange') {
      const list = listOf(contentOf(this.evaluate(node, scope)));
      return list && { length: list.length, list, at: (index) => list[index] };
    }
    const [from, to] = [this.evaluate(node.from, scope), node.to && this.evaluate(node.to, scope)];
    if (typeof from !== 'bigint' || (to !== null && typeof to !== 'bigint')) return null;
    return { length: to === null ? undefined : Number(to - from), at: (index) => from + BigInt(index) };
  }

  private evaluateSwitch(node: Ast.Switch, scope: Scope): Value {
    const value = contentOf(this.evaluate(node.operand, scope));
    const matches = (item: Ast.Node): Value => {
      if (item.kind !== 'switchRange') return equals(value, this.evaluate(item, scope));
      const isAbove = applyBinary('>=', value, this.evaluate(item.from, scope));
      return isAbove === true ? applyBinary('<=', value, this.evaluate(item.to, scope)) : isAbove;
    };
    const answers = node.prongs.map(({ items }) => items.map(matches));
    const isSure = !(value instanceof Unknown) && answers.flat().every((answer) => answer === false);
    const prong = node.prongs.find(
      ({ items }, index) => answers[index].includes(true) || (isSure && items.length === 0),
    );
    if (!prong)
      return this.passOver(
        node,
        scope,
        node.prongs.map(({ body }) => body),
      );
    const payload = value instanceof Struct ? this.member(value, nameOf(value) ?? '') : value;
    return this.evaluate(prong.body, binding(scope, prong.capture, payload));
  }

  /** Runs none of the branches. Whatever they might have changed is unknown from here on. */
  private passOver(node: Ast.Node, scope: Scope, branches: (Ast.Node | null)[]): Value {
    const seen = new Set<AnyNode>();
    const forget = (changed: Ast.Node): void => {
      const variable = this.lookUp(rootOfPath(changed)?.name ?? '', scope);
      // The build's own objects stay, or one doubtful setting would lose them.
      const isPlain = !(variable?.value instanceof Struct) || variable.value.constructor === Struct;
      if (variable && isPlain) variable.value = UNKNOWN;
    };
    const visit = (child: AnyNode, isLocal: boolean): void => {
      if (seen.has(child)) return;
      seen.add(child);
      if (child.kind === 'assign' && isLocal) forget(child.target);
      if (child.kind === 'call') {
        const name = calleeName(child.callee) ?? '';
        if (this.world.matters(name)) this.world.passedOver(placeOf(node, scope));
        if (isLocal && child.callee.kind === 'fieldAccess' && /^(append|put)/.test(name)) forget(child.callee.object);
        const called = child.callee.kind === 'identifier' && this.lookUp(name, scope)?.value;
        if (called instanceof Closure) visit(called.node, false);
      }
      forEachChild(child, (inner) => visit(inner, isLocal));
    };
    for (const branch of branches) if (branch) visit(branch, true);
    return UNKNOWN;
  }
}

const placeOf = ({ pos }: AnyNode, { file }: Scope): string => `${file.path}:${file.lineOf(pos)}`;

function elementOf(list: Value, index: Value): Value {
  if (typeof index !== 'bigint' || !(typeof list === 'string' || Array.isArray(list))) return UNKNOWN;
  if (index < 0 || index >= list.length) throw new Abort('an index is out of bounds');
  return typeof list === 'string' ? BigInt(list.charCodeAt(Number(index))) : list[Number(index)];
}

function sliceOf(list: Value, from: Value, to: Value): Value {
  if (typeof from !== 'bigint' || (to !== null && typeof to !== 'bigint')) return UNKNOWN;
  if (typeof list !== 'string' && !Array.isArray(list)) return UNKNOWN;
  return from === 0n && to === null ? list : list.slice(Number(from), to === null ? undefined : Number(to));
}

/** For a variable that starts as another's value. The build's own objects are only ever pointed at. */
function copyOf(value: Value): Value {
  if (Array.isArray(value)) return [...value];
  const isPlain = value instanceof Struct && value.constructor === Struct && !value.fields.has('items');
  return isPlain ? new Struct(Object.fromEntries(value.fields), value.type) : value;
}
