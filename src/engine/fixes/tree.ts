/**
 * The user's files as one text, with their syntax trees, which can be walked upwards. Unlike sema's, they keep
 * older releases' syntax.
 */
import type { Site } from '../memory/history.ts';
import { forEachChild, LATEST, parse, prepare, SourceFile } from '../syntax/index.ts';
import type { AnyNode, FnDecl, Node, SourceLocation, Span, TestDecl } from '../syntax/index.ts';
import { joinedText, startOf, type Draft } from './draft.ts';

export type Of<Kind extends AnyNode['kind']> = Extract<AnyNode, { kind: Kind }>;

export const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

export const isLoop = (node: AnyNode): node is Of<'for' | 'while'> => node.kind === 'for' || node.kind === 'while';

export const isUndefined = (node: Node | null): boolean => node?.kind === 'identifier' && node.name === 'undefined';

/** Without the `try`, `.?`, `catch`, `orelse` and parentheses around it. */
export function coreOf(node: Node): Node {
  if (node.kind === 'try' || node.kind === 'unwrap' || node.kind === 'grouped') return coreOf(node.operand);
  return node.kind === 'catch' || node.kind === 'orelse' ? coreOf(node.left) : node;
}

export interface MethodCall {
  readonly call: Of<'call'>;
  readonly receiver: Node;
  readonly method: Of<'fieldAccess'>['field'];
}

export function methodCall(node: AnyNode | null | undefined): MethodCall | null {
  if (node?.kind !== 'call' || node.callee.kind !== 'fieldAccess') return null;
  return { call: node, receiver: node.callee.object, method: node.callee.field };
}

export interface TreeFile extends Span {
  readonly source: SourceFile;
  readonly root: Of<'containerDecl'>;
}

export class Tree {
  /** The root file comes first. */
  readonly files: readonly TreeFile[];
  readonly text: string;
  /** Outer ones first. */
  readonly nodes: AnyNode[] = [];
  private readonly parents = new Map<AnyNode, AnyNode>();
  private readonly bySpan = new Map<string, AnyNode>();

  constructor(draft: Draft) {
    this.text = joinedText(draft);
    this.files = draft.map(({ path, text }, index) => {
      const start = startOf(draft, index);
      const span = { start, end: start + text.length };
      // The padding makes its nodes' offsets those of the joined text.
      const root =
        index === 0
          ? prepare(text, LATEST, path).root
          : { ...parse(new SourceFile(path, ' '.repeat(start) + text)), ...span };
      return { ...span, source: new SourceFile(path, text), root };
    });
    for (const { root } of this.files) this.add(root);
  }

  fileOf({ start }: Pick<Span, 'start'>): TreeFile {
    return this.files.findLast((file) => file.start <= start) ?? this.files[0];
  }

  fileAt(path: string | undefined): TreeFile | undefined {
    return this.files.find(({ source }) => source.path === path);
  }

  locationOf(offset: number): SourceLocation {
    const { source, start } = this.fileOf({ start: offset });
    return source.locationOf(offset - start);
  }

  private add(node: AnyNode): void {
    this.nodes.push(node);
    const key = `${node.kind} ${node.start} ${node.end}`;
    if (!this.bySpan.has(key)) this.bySpan.set(key, node);
    forEachChild(node, (child) => {
      this.parents.set(child, node);
      this.add(child);
    });
  }

  /** This tree's node for one that the run knows. */
  own(site: Site, node: AnyNode | null = site.expression): AnyNode | null {
    const base = this.fileAt(site.file)?.start;
    return (
      (base !== undefined && node && this.bySpan.get(`${node.kind} ${base + node.start} ${base + node.end}`)) || null
    );
  }

  statementAt(site: Site): Node | null {
    const node = this.own(site, site.statement) ?? this.own(site);
    return node && this.statementOf(node);
  }

  parentOf(node: AnyNode): AnyNode | undefined {
    return this.parents.get(node);
  }

  /** From the node itself outwards. */
  lineage(node: AnyNode): AnyNode[] {
    const parent = this.parents.get(node);
    return parent ? [node, ...this.lineage(parent)] : [node];
  }

  all<Kind extends AnyNode['kind']>(kind: Kind, within?: Span): Of<Kind>[] {
    return this.nodes.filter((node): node is Of<Kind> => node.kind === kind && (!within || contains(within, node)));
  }

  functionOf(node: AnyNode): FnDecl | TestDecl | undefined {
    return this.lineage(node).find((each) => each.kind === 'fnDecl' || each.kind === 'testDecl');
  }

  /** It stands in a block, or is the body without braces of something that does. */
  private isStatement(node: AnyNode): boolean {
    const parent = this.parents.get(node);
    if (!parent || parent.kind === 'block') return !!parent;
    if (parent.kind === 'switch') return parent.prongs.some(({ body }) => body === node) && this.isStatement(parent);
    if (parent.kind !== 'if' && !isLoop(parent)) return false;
    return (parent.body === node || parent.otherwise === node) && this.isStatement(parent);
  }

  statementOf(node: AnyNode): Node | null {
    return (this.lineage(node).find((each) => this.isStatement(each)) as Node | undefined) ?? null;
  }

  /** The statements of the block that `statement` stands in; none if it is a body without braces. */
  siblingsOf(statement: AnyNode): Node[] {
    const parent = this.parents.get(statement);
    return parent?.kind === 'block' ? parent.statements : [];
  }

  following(statement: AnyNode): Node[] {
    return this.siblingsOf(statement).filter(({ start }) => start > statement.start);
  }

  /** A statement's is without its semicolon. */
  textOf({ start, end }: Span): string {
    return this.text.slice(start, end).replace(/;$/, '');
  }
}
