/** The declarations of one container type, with what the overlays add to them. */
import type { Constant } from '../../ir/instructions.ts';
import type { DiagnosticCause } from '../../report.ts';
import type { ContainerDecl, FnDecl, Node, VarDecl } from '../../syntax/ast.ts';
import { isContainer } from '../../types/classify.ts';
import { typeName, valueName } from '../../types/names.ts';
import type { ContainerOrigin, ContainerType, Type } from '../../types/type.ts';
import { Context } from '../context.ts';
import type { At, Note } from '../errors.ts';
import { expectType } from '../expression.ts';
import type { ZigFile } from '../files.ts';
import { enclosingNamespace, type ContainerScope, type Scope } from '../scope.ts';
import type { Session } from '../session.ts';
import { Decl } from './decl.ts';
import { Func } from './function.ts';

type DeclNode = VarDecl | FnDecl;
type DeclTable = ReadonlyMap<string, DeclNode>;

const tables = new WeakMap<ContainerDecl, DeclTable>();
const NO_DECLS: DeclTable = new Map();
const REPLACED_PREFIX = 'std.';

function tableOf(node: Node): DeclTable {
  if (node.kind !== 'containerDecl') return NO_DECLS;
  let table = tables.get(node);
  if (!table) {
    const named = node.decls.filter((decl) => decl.kind === 'varDecl' || decl.kind === 'fnDecl');
    tables.set(node, (table = new Map(named.map((decl) => [decl.name.name, decl]))));
  }
  return table;
}

/** One source of declarations: the container's own text, or an overlay, where its names have a prefix. */
interface Layer {
  readonly file: ZigFile;
  readonly table: DeclTable;
  readonly prefix: string;
}

export interface Naming {
  readonly baseName: string;
  /** The arguments of the call that returned the type. */
  readonly args: readonly Constant[] | null;
  /** The function that it is local to. */
  readonly localTo: string | null;
  /** Set for a type written in a field, whose name is its parent's and this. */
  readonly suffix?: string;
  readonly isAnonymous?: true;
  /** For an anonymous type, whose `baseName` has it already: the function that it is local to. */
  readonly writtenIn?: string;
}

export class Namespace implements ContainerOrigin {
  readonly scope: ContainerScope;
  readonly parent: ContainerType | null;
  readonly path: string;
  readonly baseName: string;
  readonly args: readonly Constant[] | null;
  readonly isGeneric: boolean;
  /** Set by whoever makes the type, straight after the namespace. */
  type!: ContainerType;
  captures: ContainerOrigin['captures'];
  private readonly layers: Layer[];
  private readonly decls = new Map<DeclNode, Decl>();
  private included: Namespace[] | null = null;
  private isAskingIncluded = false;
  private fullName: string | null = null;

  constructor(
    readonly session: Session,
    readonly file: ZigFile,
    readonly node: Node,
    outerScope: Scope | null,
    private readonly naming: Naming,
    /** The overlays of its file. */
    readonly overlays: readonly ZigFile[],
  ) {
    const outer = outerScope && enclosingNamespace(outerScope);
    this.scope = { kind: 'container', parent: outerScope, namespace: this };
    this.parent = outer?.type ?? null;
    this.baseName = naming.baseName;
    this.args = naming.args;
    this.path = outer ? (outer.path ? `${outer.path}.` : '') + naming.baseName : '';
    this.isGeneric = outer !== null && (outer.isGeneric || outerScope?.kind !== 'container');
    const prefix = this.path && `${this.path}.`;
    const own: Layer = { file, table: tableOf(node), prefix: '' };
    const added = overlays.filter((overlay) => overlay !== file);
    this.layers = [...added.map((overlay) => ({ file: overlay, table: tableOf(overlay.root), prefix })), own];
  }

  get localTo(): string | null {
    return this.naming.localTo ?? this.naming.writtenIn ?? null;
  }

  get isAnonymous(): boolean {
    return this.naming.isAnonymous === true;
  }

  get stdFile(): string | null {
    return this.file.origin === 'std' || this.file.origin === 'legacy' ? this.file.path : null;
  }

  get isImportedFile(): boolean {
    return !this.parent && this.file.importedAt !== undefined;
  }

  /** As `@typeName` gives it. */
  name(): string {
    const { baseName, args, localTo, suffix } = this.naming;
    if (suffix && this.parent) return this.parent.name() + suffix;
    return (this.fullName ??=
      (this.parent ? `${this.parent.name()}.` : '') +
      (localTo === null ? '' : `${localTo}.`) +
      baseName +
      (args ? `(${args.map(({ type, value }) => valueName(type, value)).join()})` : ''));
  }

  /** The same for every instance of a generic type. */
  nameWithoutArguments(): string {
    const { baseName, localTo, suffix } = this.naming;
    const outer = this.parent && nameWithoutArguments(this.parent);
    return suffix && outer ? outer + suffix : [outer, localTo, baseName].filter((part) => part !== null).join('.');
  }

  /**
   * std's own code sees no legacy declaration, and the user's sees them first.
   * Legacy code sees them first by plain name, but last as members, so that it can reach what it wraps.
   * What `usingnamespace` includes is seen only as a member.
   */
  find(name: string, viewer: ZigFile['origin'], isMember = true): Decl | null {
    if (this.layers.length === 1)
      return this.declIn(this.layers[0], name) ?? (isMember ? this.findIncluded(name, viewer) : null);
    if (name.startsWith(REPLACED_PREFIX)) {
      const replaced = name.slice(REPLACED_PREFIX.length);
      return viewer === 'legacy'
        ? this.search(replaced, false)
        : this.declIn(this.layers[this.layers.length - 1], replaced);
    }
    if (viewer === 'std') return this.search(name, false);
    const legacyFirst = viewer !== 'legacy' || !isMember;
    return this.search(name, legacyFirst) ?? this.search(name, !legacyFirst);
  }

  private search(name: string, isLegacy: boolean): Decl | null {
    for (const layer of this.layers) {
      const decl = (layer.file.origin === 'legacy') === isLegacy && this.declIn(layer, name);
      if (decl) return decl;
    }
    return null;
  }

  private declIn({ file, table, prefix }: Layer, name: string): Decl | null {
    const node = table.get(prefix + name);
    if (!node) return null;
    let decl = this.decls.get(node);
    if (!decl) this.decls.set(node, (decl = new Decl(this, file, node, name)));
    return decl;
  }

  /** Asks the containers named by `usingnamespace`. Meanwhile look-ups see none of them, so that they can't loop. */
  private askIncluded<Answer>(ask: (included: readonly Namespace[]) => Answer): Answer {
    if (this.isAskingIncluded || this.file.origin === 'std' || this.node.kind !== 'containerDecl') return ask([]);
    this.isAskingIncluded = true;
    try {
      this.included ??= this.node.decls.flatMap((decl) => {
        if (decl.kind !== 'usingNamespace') return [];
        const cx = this.comptimeContext(this.file, decl);
        return namespaceOf(this.session.within(cx, () => expectType(cx, decl.operand))) ?? [];
      });
      return ask(this.included);
    } finally {
      this.isAskingIncluded = false;
    }
  }

  private findIncluded(name: string, viewer: ZigFile['origin']): Decl | null {
    if (this.file.origin === 'std') return null;
    return this.askIncluded((included) =>
      included.reduce<Decl | null>((found, each) => found ?? each.find(name, viewer), null),
    );
  }

  declares(names: ReadonlySet<string>): boolean {
    return [...tableOf(this.node).keys()].some((name) => names.has(name));
  }

  publicNames(): string[] {
    const own = [...tableOf(this.node)].filter(([, decl]) => decl.isPublic).map(([name]) => name);
    return [...own, ...this.askIncluded((included) => included.flatMap((each) => each.publicNames()))];
  }

  tests(): Func[] {
    const nodes = this.node.kind === 'containerDecl' ? this.node.decls.filter((decl) => decl.kind === 'testDecl') : [];
    let unnamed = 0;
    return nodes.map((node) => Func.forTest(this, node, node.name ? 0 : unnamed++));
  }

  comptimeContext(
    file: ZigFile,
    at: At,
    reason = 'initializer of container-level variable must be comptime-known',
  ): Context {
    const cx = new Context(this.session, file, this.scope, at);
    cx.comptimeReason = reason;
    return cx;
  }
}

export function namespaceOf(type: Type): Namespace | null {
  return isContainer(type) && type.origin instanceof Namespace ? type.origin : null;
}

const nameWithoutArguments = (type: Type): string => namespaceOf(type)?.nameWithoutArguments() ?? typeName(type);

export function missingMember(type: Type, name: string, isInFile = false): DiagnosticCause {
  return { code: 'missing-member', container: nameWithoutArguments(type), name, isInFile };
}

/** The compiler's "struct declared here". */
export function declaredHere(type: Type): Note[] {
  // A union's own tag is declared with it.
  const namespace =
    namespaceOf(type) ?? (type.kind === 'enum' && type.origin?.parent && namespaceOf(type.origin.parent));
  return namespace
    ? [{ message: `${type.kind} declared here`, passage: { file: namespace.file, at: namespace.node } }]
    : [];
}
