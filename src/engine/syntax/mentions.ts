/** Which variable each name in a snippet's text stands for. It needs no types, so the editor can ask at any step. */
import type { ContainerDecl, Name, Node, Span } from './ast.ts';
import { type AnyNode, forEachChild } from './children.ts';
import { prepare } from './prepare/prepare.ts';
import { LATEST } from './releases.ts';
import type { SourceFile } from './source-file.ts';
import { spell, spellName } from './spell.ts';
import { fromByteString } from './string-literal.ts';

/** With `name`, its `line` tells it from others. */
export interface DeclaredVariable {
  name: string;
  line: number;
  /** As it was given to `readNames`. */
  file?: string;
  /** For a local: the first and last line of its function or test. */
  within?: [number, number];
}

/** A variable, or a part of it that is reached without computing anything. */
export interface Reference {
  variable: DeclaredVariable;
  accesses: ({ field: string } | { index: number | Reference } | 'deref')[];
}

/** A reference in the text: a name, a field's name, or an index with its brackets. */
export interface Mention extends Reference {
  line: number;
  column: number;
  endColumn: number;
  /** The whole expression, such as `list.items[i]`. */
  spelling: string;
}

export interface SnippetNames {
  hasMain: boolean;
  mentions: Mention[];
}

interface Binding {
  variable: DeclaredVariable;
  /** The container that it is declared to be. */
  container?: ContainerDecl;
}

/** Zig forbids shadowing, so the latest declaration of a name is the one in scope. */
interface Names {
  bindings: Map<string, Binding>;
  within?: DeclaredVariable['within'];
}

/** The names that a node declares between its children, in order. */
function capturesOf(node: AnyNode): Name[] {
  switch (node.kind) {
    case 'if':
    case 'while':
      return [node.capture, node.errorCapture].filter((name) => name !== null);
    case 'catch':
    case 'defer':
      return node.capture ? [node.capture] : [];
    case 'for':
      return [...node.captures];
    case 'switch':
      return node.prongs.flatMap((prong) => [prong.capture, prong.tagCapture]).filter((name) => name !== null);
    case 'fnProto':
      return node.params.flatMap((param) => param.name ?? []);
    default:
      return [];
  }
}

class MentionReader {
  readonly mentions: Mention[] = [];

  constructor(
    private readonly file: SourceFile,
    private readonly fileName?: string,
  ) {}

  visit(node: AnyNode, outer: Names): void {
    const names = this.namesInside(node, outer);
    const captures = capturesOf(node);
    const declareBefore = (offset: number): void => {
      while (captures.length > 0 && captures[0].pos < offset) this.declare(captures.shift()!, names);
    };
    forEachChild(node, (child) => {
      declareBefore(child.start);
      this.visit(child, names);
    });
    if (node.kind === 'varDecl') this.declare(node.name, names, node.init);
    else if (node.kind === 'identifier' || node.kind === 'deref' || node.kind === 'index')
      this.use(node, node.pos, names);
    else if (node.kind === 'fieldAccess') this.use(node, node.field.pos, names);
  }

  private namesInside(node: AnyNode, outer: Names): Names {
    if (node.kind === 'fnDecl' || node.kind === 'testDecl')
      return { bindings: outer.bindings, within: [this.file.lineOf(node.start), this.file.lineOf(node.end)] };
    if (node.kind !== 'containerDecl') return outer;
    const names: Names = { bindings: new Map(outer.bindings) };
    for (const decl of node.decls) {
      if (decl.kind === 'varDecl') names.bindings.set(decl.name.name, this.bindingOf(decl.name, names, decl.init));
      if (decl.kind === 'fnDecl') names.bindings.delete(decl.name.name);
    }
    return names;
  }

  private bindingOf({ name, pos }: Name, { within }: Pick<Names, 'within'>, value?: Node | null): Binding {
    const variable = { name: fromByteString(name), line: this.file.lineOf(pos), file: this.fileName, within };
    return { variable, container: value?.kind === 'containerDecl' ? value : undefined };
  }

  private declare(name: Name, names: Names, value?: Node | null): void {
    if (name.name === '_') return;
    const binding = this.bindingOf(name, names, value);
    names.bindings.set(name.name, binding);
    const spelling = spellName(name.name);
    this.add(
      { variable: binding.variable, accesses: [] },
      { start: name.pos, end: name.pos + spelling.length },
      spelling,
    );
  }

  private use(node: Node, start: number, names: Names): void {
    const reference = this.referenceOf(node, names);
    if (reference) this.add(reference, { start, end: node.end }, spell(node));
  }

  /** What a repair put into the tree isn't in the text, and has no width. */
  private add(reference: Reference, { start, end }: Span, spelling: string): void {
    const { line, column } = this.file.positionOf(start);
    if (end > start) this.mentions.push({ ...reference, line, column, endColumn: column + end - start, spelling });
  }

  /** For a name, or a declaration reached through containers, as in `Counter.count`. */
  private declarationOf(node: Node, names: Names): Binding | undefined {
    if (node.kind === 'identifier') return names.bindings.get(node.name);
    if (node.kind !== 'fieldAccess') return undefined;
    const decls = this.declarationOf(node.object, names)?.container?.decls;
    const member = decls?.find((decl) => decl.kind === 'varDecl' && decl.name.name === node.field.name);
    return member?.kind === 'varDecl' ? this.bindingOf(member.name, {}, member.init) : undefined;
  }

  private referenceOf(node: Node, names: Names): Reference | undefined {
    const declared = this.declarationOf(node, names);
    if (declared) return { variable: declared.variable, accesses: [] };
    const into = (holder: Node, access: Reference['accesses'][number]): Reference | undefined => {
      const outer = this.referenceOf(holder, names);
      return outer && { ...outer, accesses: [...outer.accesses, access] };
    };
    switch (node.kind) {
      case 'grouped':
      case 'unwrap':
        return this.referenceOf(node.operand, names);
      case 'deref':
        return into(node.operand, 'deref');
      case 'fieldAccess':
        return into(node.object, { field: fromByteString(node.field.name) });
      case 'index': {
        const index = node.index.kind === 'intLiteral' ? Number(node.index.value) : this.referenceOf(node.index, names);
        return index === undefined ? undefined : into(node.object, { index });
      }
      default:
        return undefined;
    }
  }
}

/** Throws if the text can't be parsed. `fileName` is left out for the root file. */
export function readNames(source: string, fileName?: string): SnippetNames {
  const { file, root, hasMain } = prepare(source, LATEST);
  const reader = new MentionReader(file, fileName);
  reader.visit(root, { bindings: new Map() });
  return { hasMain, mentions: reader.mentions };
}
