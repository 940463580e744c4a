/** The names that the program declares, and where each is used. */
import type { Slot } from '../memory/history.ts';
import { isUnderscore, rootOfPath } from '../syntax/index.ts';
import type { AnyNode, Name, Node, Span, VarDecl } from '../syntax/index.ts';
import { contains, type Of, type Tree } from './tree.ts';

export interface Binding extends Name {
  readonly role: 'local' | 'global' | 'parameter' | 'capture';
  /** A variable's declaration, a parameter's function, or the construct that captures. */
  readonly owner: AnyNode;
  readonly scope: Span;
}

export const declarationOf = (binding: Binding | undefined): VarDecl | null =>
  binding?.role === 'local' && binding.owner.kind === 'varDecl' ? binding.owner : null;

function capturesOf(node: AnyNode): [Name | null, Span | null][] {
  switch (node.kind) {
    case 'if':
    case 'while':
      return [
        [node.capture, { start: node.condition.end, end: node.body.end }],
        [node.errorCapture, node.otherwise],
      ];
    case 'catch':
      return [[node.capture, node.right]];
    case 'for':
      return node.captures.map((capture) => [capture, node.body]);
    case 'switch':
      return node.prongs.map(({ capture, body }) => [capture, body]);
    default:
      return [];
  }
}

export class Bindings {
  private readonly all: Binding[] = [];
  private readonly identifiers: Of<'identifier'>[];

  constructor(private readonly tree: Tree) {
    this.identifiers = tree.all('identifier');
    for (const node of tree.nodes) this.declareIn(node);
  }

  private declareIn(owner: AnyNode): void {
    const add = (name: Name | null, role: Binding['role'], scope: Span | null | undefined): void => {
      if (name && scope && name.name !== '_') this.all.push({ name: name.name, pos: name.pos, role, owner, scope });
    };
    for (const [name, scope] of capturesOf(owner)) add(name, 'capture', scope);
    if (owner.kind !== 'varDecl' && owner.kind !== 'fnDecl') return;
    const home = this.tree.lineage(owner).find(({ kind }) => kind === 'block' || kind === 'containerDecl');
    if (home?.kind === 'block') add(owner.name, 'local', { start: owner.end, end: home.end });
    else add(owner.name, 'global', home);
    if (owner.kind === 'fnDecl') for (const { name } of owner.proto.params) add(name, 'parameter', owner);
  }

  /** Innermost first. */
  visibleAt(place: Span): Binding[] {
    return this.all.filter(({ scope }) => contains(scope, place)).reverse();
  }

  named(name: string, place: Span): Binding | undefined {
    return this.all.findLast((binding) => binding.name === name && contains(binding.scope, place));
  }

  /** Of the variable that a chain of fields and indexes starts from. */
  rootOf(node: Node): Binding | undefined {
    const root = rootOfPath(node);
    return root ? this.named(root.name, root) : undefined;
  }

  declaredBy(declaration: VarDecl): Binding | undefined {
    return this.all.find(({ owner }) => owner === declaration);
  }

  ofSlot({ name, source }: Slot): Binding | undefined {
    const { tree } = this;
    const file = tree.fileAt(source.file);
    const distance = ({ pos }: Binding): number => {
      const { line, column } = tree.locationOf(pos);
      return Math.abs(line - source.line) * 1000 + Math.abs(column - source.column);
    };
    const namesakes = this.all.filter(
      (binding) => binding.name === name && binding.role !== 'global' && tree.fileOf(binding.scope) === file,
    );
    return namesakes.sort((a, b) => distance(a) - distance(b)).at(0);
  }

  usesOf(binding: Binding, within: Span = binding.scope): Of<'identifier'>[] {
    return this.identifiers.filter(
      (each) => each.name === binding.name && contains(within, each) && this.named(each.name, each) === binding,
    );
  }

  mentionedIn(node: Span): Binding[] {
    return this.identifiers
      .filter((each) => contains(node, each) && !isUnderscore(each))
      .flatMap((each) => this.named(each.name, each) ?? []);
  }

  /** A name that shadows nothing, and that nothing shadows, anywhere in the function around `place`. */
  fresh(wanted: string, place: AnyNode): string {
    const span = this.tree.functionOf(place) ?? place;
    const isTaken = (name: string): boolean =>
      this.all.some((each) => each.name === name && (contains(span, each.scope) || contains(each.scope, span))) ||
      this.identifiers.some((each) => each.name === name && contains(span, each));
    let name = wanted;
    for (let number = 2; isTaken(name); number++) name = `${wanted}${number}`;
    return name;
  }
}
