/**
 * What a build script's expressions come to. Build scripts are read without types, because they are written against
 * five releases of a large API, and most of what they do is of no concern here. Whatever isn't modelled is `Unknown`,
 * and matters only if a path, a module or an option depends on it.
 */
import type { ContainerDecl, FnDecl, Node } from '../../syntax/ast.ts';
import type { SourceFile } from '../../syntax/source-file.ts';

/** `undefined` is `void`. A string has one character for each byte. A pointer to an aggregate is that aggregate. */
export type Value =
  | undefined
  | null
  | boolean
  | bigint
  | number
  | string
  | Value[]
  | Unknown
  | Tag
  | Failure
  | Struct
  | Container
  | LiteralType
  | Compound
  | Closure
  | Variable
  | Native;

/** A function that we model. */
export type Native = (...args: Value[]) => Value;

export class Unknown {
  /** `name` is that of a primitive type, or a path such as `std.mem.eql`, which may yet be called. */
  constructor(readonly name: string | null = null) {}
}

export const UNKNOWN = new Unknown();

/** An enum's value, or a literal that waits for its type. `args` are those of `.init(…)`. */
export class Tag {
  constructor(
    readonly name: string,
    readonly type?: Container,
    readonly args?: Value[],
  ) {}
}

/** An error value. */
export class Failure {
  constructor(readonly name: string) {}
}

/** A struct or a union. Any field that it lacks is unknown. */
export class Struct {
  readonly fields: Map<string, Value>;
  /** Set for a literal that names no type. */
  literalType?: LiteralType;

  constructor(
    fields: Record<string, Value> = {},
    public type?: Container,
  ) {
    this.fields = new Map(Object.entries(fields));
  }

  define(fields: Record<string, Value>): this {
    for (const [name, value] of Object.entries(fields)) this.fields.set(name, value);
    return this;
  }
}

/** An optional, pointer, slice or array type. `prefix` is how it is written before its child. */
export class Compound {
  constructor(
    readonly prefix: string,
    readonly child: Value,
    readonly length?: bigint,
  ) {}
}

export class Variable {
  constructor(
    public value: Value,
    readonly type?: Value,
  ) {}
}

export interface Scope {
  readonly file: SourceFile;
  readonly parent?: Scope;
  readonly container?: Container;
  readonly locals?: Map<string, Variable>;
}

/** A file, or a type that the script declares. */
export class Container {
  readonly scope: Scope;
  /** Its declarations, once they have been asked for. */
  readonly members = new Map<string, Variable>();
  name?: string;

  constructor(
    readonly node: ContainerDecl,
    private readonly evaluator: { evaluate(node: Node, scope: Scope): Value },
    file: SourceFile,
    parent?: Scope,
  ) {
    this.scope = { file, parent, container: this };
  }

  get fieldNames(): string[] {
    return this.node.fields.flatMap(({ name }) => name?.name ?? []);
  }

  typeOfField(wanted: string): Value {
    const type = this.node.fields.find(({ name }) => name?.name === wanted)?.type;
    return type ? this.evaluator.evaluate(type, this.scope) : UNKNOWN;
  }
}

/** The type of `.{ .a = x }`, with the types of those fields whose text tells. */
export class LiteralType {
  constructor(
    readonly fieldNames: string[],
    readonly typeOfField: (name: string) => Value,
  ) {}
}

export class Closure {
  constructor(
    readonly node: FnDecl,
    readonly scope: Scope,
  ) {}
}

/** The script panics, exits, or goes beyond our limits. */
export class Abort extends Error {}

/** Looks through a pointer to a variable. */
export const contentOf = (value: Value): Value => (value instanceof Variable ? contentOf(value.value) : value);

/** Undefined if it has no such field. */
export const fieldOf = (value: Value, name: string): Value =>
  value instanceof Struct ? contentOf(value.fields.get(name)) : undefined;

/** An empty initialiser has no type to say that it is a list. Null for what is no list. */
export function listOf(value: Value): Value[] | null {
  if (typeof value === 'string') return Array.from(value, (byte) => BigInt(byte.charCodeAt(0)));
  return Array.isArray(value) ? value : value instanceof Struct && value.fields.size === 0 ? [] : null;
}

/** Null unless all of them are known. */
export function stringsOf(value: Value): string[] | null {
  const list = listOf(value);
  return list?.every((item) => typeof item === 'string') ? list : null;
}
