/** The types and callees that the run knew, by node. Code that was never called has none. */
import type { CallSite } from '../memory/history.ts';
import { stemOf } from '../modules.ts';
import { isSamePlace } from '../places.ts';
import { calleeName, type AnyNode, type FnDecl, type Node } from '../syntax/index.ts';
import type { Past } from '../trace/past.ts';
import { friendlyName } from '../trace/type-names.ts';
import { isSinglePointer, isSlice } from '../types/classify.ts';
import { pointerTo, USIZE } from '../types/construct.ts';
import type { Field, Type } from '../types/type.ts';
import type { Binding, Bindings } from './bindings.ts';
import type { Of, Tree } from './tree.ts';

export const pointee = (type: Type): Type => (isSinglePointer(type) ? type.child : type);

export const fieldsOf = (type: Type): readonly Field[] =>
  type.kind === 'struct' || type.kind === 'union' ? type.shape().fields : [];

export const payloadOf = (type: Type): Type =>
  type.kind === 'error_union' ? type.payload : type.kind === 'optional' ? type.child : type;

/** Of an array, a slice or a pointer to an array. */
export function elementOf(type: Type | null): Type | null {
  const held = type && pointee(type);
  return held?.kind === 'array' || held?.kind === 'pointer' ? held.child : null;
}

export function holdsPointers(type: Type): boolean {
  if (type.kind === 'pointer') return true;
  if (type.kind === 'array') return holdsPointers(type.child);
  return payloadOf(type) === type
    ? fieldsOf(type).some((field) => holdsPointers(field.type))
    : holdsPointers(payloadOf(type));
}

/** `Stack` in `lib.Stack(u8).init()`. */
function qualifierIn({ callee }: Of<'call'>): string | null {
  const object = callee.kind === 'fieldAccess' ? callee.object : null;
  if (object?.kind === 'call') return calleeName(object);
  return object?.kind === 'identifier' ? object.name : object?.kind === 'fieldAccess' ? object.field.name : null;
}

export class Typing {
  readonly calls = new Map<Of<'call'>, CallSite>();
  private readonly ofBinding = new Map<Binding, Type>();
  private readonly ofArgument = new Map<AnyNode, Type>();

  constructor(
    private readonly tree: Tree,
    private readonly bindings: Bindings,
    past: Past,
  ) {
    for (const { slots, sites } of past.timeline.calls.shapes) {
      for (const slot of slots) {
        const binding = bindings.ofSlot(slot);
        if (binding) this.ofBinding.set(binding, slot.type);
      }
      for (const site of sites ?? []) {
        const node = site.call && !site.inlined && tree.own(site);
        if (!site.call || !node || node.kind !== 'call') continue;
        this.calls.set(node, site.call);
        for (const argument of site.call.args) {
          const own = tree.own(site, argument.node);
          if (own && node.args.includes(own as Node)) this.ofArgument.set(own, argument.type);
        }
      }
    }
    for (const { cell } of past.machine.memory.statics.variables) {
      const root = tree.fileAt(cell?.location?.file)?.root;
      const binding = cell?.name && root ? bindings.named(cell.name, root) : undefined;
      if (cell && binding) this.ofBinding.set(binding, cell.type);
    }
  }

  bound(binding: Binding | undefined): Type | null {
    return (binding && this.ofBinding.get(binding)) ?? null;
  }

  of(node: Node): Type | null {
    return this.derived(node) ?? this.ofArgument.get(node) ?? null;
  }

  private derived(node: Node): Type | null {
    switch (node.kind) {
      case 'identifier':
        return this.bound(this.bindings.rootOf(node));
      case 'call':
        return this.calls.get(node)?.resultType ?? null;
      case 'grouped':
        return this.of(node.operand);
      case 'try':
      case 'unwrap':
      case 'catch':
      case 'orelse': {
        const whole = this.of('left' in node ? node.left : node.operand);
        return whole && payloadOf(whole);
      }
      case 'addressOf':
      case 'deref': {
        const operand = this.of(node.operand);
        return operand && (node.kind === 'deref' ? pointee(operand) : pointerTo(operand));
      }
      case 'index':
        return elementOf(this.of(node.object));
      case 'slice': {
        const element = elementOf(this.of(node.object));
        return element && pointerTo(element, { size: 'slice' });
      }
      case 'fieldAccess': {
        const object = this.of(node.object);
        if (!object) return null;
        if (node.field.name === 'len' && (isSlice(object) || pointee(object).kind === 'array')) return USIZE;
        return fieldsOf(pointee(object)).find(({ name }) => name === node.field.name)?.type ?? null;
      }
      default:
        return null;
    }
  }

  /** The name of the function of std's that is called. */
  stdCallee(node: AnyNode): string | null {
    const callee = node.kind === 'call' ? this.calls.get(node)?.callee : null;
    return callee?.stdFile ? calleeName(node as Node) : null;
  }

  /** Where the run doesn't tell, by name. A wrong guess won't compile. */
  callsOf(declaration: FnDecl): Of<'call'>[] {
    return this.tree.all('call').filter((call) => {
      if (calleeName(call) !== declaration.name.name) return false;
      const callee = this.calls.get(call)?.callee;
      if (callee) return !!callee.location && isSamePlace(callee.location, this.tree.locationOf(declaration.start));
      // Other files have functions of the same names, so there the call must name the type too.
      if (this.tree.fileOf(call) !== this.tree.fileOf(declaration) && qualifierIn(call) !== this.ownerName(declaration))
        return false;
      const missing = declaration.proto.params.length - call.args.length;
      if (call.callee.kind !== 'fieldAccess') return missing === 0;
      return (missing === 0 || missing === 1) && this.bindings.rootOf(call.callee)?.name !== 'std';
    });
  }

  /** The user's declaration of a method of `type`. */
  methodOf(type: Type, name: string): FnDecl | undefined {
    const origin = 'origin' in type ? type.origin : null;
    if (!origin || origin.stdFile) return undefined;
    const owner = origin.isImportedFile ? friendlyName(type) : origin.baseName;
    return this.tree.all('fnDecl').find((each) => each.name.name === name && this.ownerName(each) === owner);
  }

  /** That of the type or file that declares a function, or of the function that makes that type. */
  private ownerName(declaration: FnDecl): string {
    const named = this.tree
      .lineage(declaration)
      .slice(1)
      .find((node) => node.kind === 'varDecl' || node.kind === 'fnDecl');
    return named?.name.name ?? stemOf(this.tree.fileOf(declaration).source.path);
  }
}
