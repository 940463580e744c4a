/**
 * A node of the tree with its surroundings. The compiler analyses a function from its top and stops at the first error,
 * and only if something calls it. Here each expression is analysed alone, from the names that it uses.
 */
import type { Operand } from '../ir/instructions.ts';
import { namespaceOf, type Namespace } from '../sema/declarations/namespace.ts';
import type { ZigFile } from '../sema/files.ts';
import { typeOperand } from '../sema/operand.ts';
import type { Session } from '../sema/session.ts';
import { forEachChild, type AnyNode } from '../syntax/index.ts';
import type { Type } from '../types/type.ts';
import { once } from './attempt.ts';
import { expectedType } from './expected-types.ts';
import { localsOf, type Local } from './locals.ts';
import { typeIn } from './named.ts';
import { withDeclarations, withLocal, type Names } from './scopes.ts';
import { analyse } from './values.ts';

export class Site<Node extends AnyNode = AnyNode> {
  /** A constant, or a placeholder of its type. */
  readonly value: () => Operand | null = once(() => (this.root ? typeOperand(this.root.type) : analyse(this)));
  /** The type that its place calls for. */
  readonly expected: () => Type | null = once(() => expectedType(this));
  private knownLocals: Local[] | undefined;
  private knownChildren: Map<AnyNode, Site> | undefined;

  private constructor(
    readonly session: Session,
    readonly file: ZigFile,
    readonly node: Node,
    readonly parent: Site | null,
    readonly names: Names,
    private readonly root: Namespace | null = null,
  ) {}

  static of(root: Namespace): Site {
    const names = withDeclarations(null, () => root);
    return new Site(root.session, root.file, root.node, null, names, root);
  }

  is<Kind extends AnyNode['kind']>(kind: Kind): this is Site<Extract<AnyNode, { kind: Kind }>> {
    return this.node.kind === kind;
  }

  /** For a container. A tuple has none. */
  get namespace(): Namespace | null {
    const type = typeIn(this.value());
    return type && namespaceOf(type);
  }

  /** The names that it declares for its children. */
  get locals(): Local[] {
    return (this.knownLocals ??= localsOf(this));
  }

  get children(): Site[] {
    return [...this.childrenByNode().values()];
  }

  child(node: AnyNode): Site {
    return this.childrenByNode().get(node)!;
  }

  /** Itself, and outwards from there. */
  *outwards(): Generator<Site> {
    yield this;
    if (this.parent) yield* this.parent.outwards();
  }

  /** Itself and what is in it, outermost first; with `offset`, only what touches that. */
  inwards(offset?: number, found: Site[] = []): Site[] {
    found.push(this);
    for (const child of this.children)
      if (offset === undefined || (child.node.start <= offset && offset <= child.node.end))
        child.inwards(offset, found);
    return found;
  }

  private childrenByNode(): Map<AnyNode, Site> {
    if (this.knownChildren) return this.knownChildren;
    const children = new Map<AnyNode, Site>();
    const isNested = this.node.kind === 'containerDecl' && !this.root;
    const inside = isNested ? withDeclarations(this.names, () => this.namespace) : this.names;
    // A body sees the parameters that its prototype declares.
    const locals = (): Local[] => (this.is('fnDecl') ? (children.get(this.node.proto)?.locals ?? []) : this.locals);
    // The statements of a block share what they have in common, or a long one would take the square of its length.
    let shared = inside;
    let sharedCount = 0;
    forEachChild(this.node, (node) => {
      const all = locals();
      for (; all[sharedCount]?.until === Infinity && all[sharedCount].from <= node.start; sharedCount++)
        shared = withLocal(shared, all[sharedCount]);
      const others = all.slice(sharedCount).filter(({ from, until }) => from <= node.start && node.end <= until);
      children.set(node, new Site(this.session, this.file, node, this, others.reduce(withLocal, shared)));
    });
    return (this.knownChildren = children);
  }
}
