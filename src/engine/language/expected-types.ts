/** The type that an expression's place calls for, which gives `.name` and `.{ … }` their meaning. */
import { unwrappedType } from '../sema/values/wrappers.ts';
import type { ArrayInit, Node, StructInit } from '../syntax/ast.ts';
import { isTuple } from '../types/classify.ts';
import { arrayType } from '../types/construct.ts';
import type { Type } from '../types/type.ts';
import { BUILTINS } from './builtins.ts';
import { calleeAt, parameterTypeOf } from './calls.ts';
import { fieldsOf } from './members.ts';
import { typeIn } from './named.ts';
import type { Site } from './sites.ts';
import { contextAt, functionAround, returnTypeOf } from './values.ts';

/** The type that braces make a value of. */
export function initializedType(site: Site<StructInit | ArrayInit>): Type | null {
  const { type } = site.node;
  // `[_]T` is no type by itself.
  const element = type?.kind === 'arrayType' && typeIn(site.child(type).child(type.child).value());
  if (element) return arrayType(element, 0);
  const wanted = type ? typeIn(site.child(type).value()) : site.expected();
  return wanted && unwrappedType(wanted);
}

/** What `break` or `continue` at `site` leads to. */
function targetOf(site: Site, label: string | undefined): Site | undefined {
  const isLoop = (node: Site['node']): boolean => node.kind === 'for' || node.kind === 'while';
  return [...site.outwards()].find(({ node }) =>
    label === undefined ? isLoop(node) : 'label' in node && node !== site.node && node.label?.name === label,
  );
}

/** The enum of `std.builtin` that a builtin takes there. */
function optionOf(site: Site, builtin: string, index: number): Type | null {
  const option = BUILTINS.get(builtin)?.options.at(index);
  return option ? site.session.builtinType(contextAt(site), option) : null;
}

export function expectedType({ node: child, parent }: Site): Type | null | undefined {
  if (!parent) return null;
  const { node } = parent;
  const typeOf = (other: Node): Type | undefined => parent.child(other).value()?.type;
  const named = (other: Node | null): Type | null =>
    other && other !== child ? typeIn(parent.child(other).value()) : null;
  switch (node.kind) {
    case 'varDecl':
    case 'containerField':
      return named(node.type);
    case 'assign':
      return child === node.value ? typeOf(node.target) : null;
    case 'binary':
      return node.operator === '==' || node.operator === '!='
        ? typeOf(child === node.left ? node.right : node.left)
        : null;
    case 'return': {
      const around = functionAround(parent);
      return around && returnTypeOf(around);
    }
    case 'break':
      return targetOf(parent, node.label?.name)?.expected();
    case 'continue': {
      const target = targetOf(parent, node.label?.name);
      return target?.is('switch') ? target.child(target.node.operand).value()?.type : null;
    }
    case 'call':
      if (child === node.callee || !parent.is('call')) return parent.expected();
      else {
        const callee = calleeAt(parent);
        return parameterTypeOf(callee, node.args.indexOf(child as Node) + Number(callee.isMethod));
      }
    case 'builtinCall':
      return node.name === 'as' ? named(node.args[0]) : optionOf(parent, node.name, node.args.indexOf(child as Node));
    case 'structInit': {
      const name = node.fields.find(({ value }) => value === child)?.name;
      const type = name !== undefined && parent.is('structInit') && initializedType(parent);
      const field = type ? fieldsOf(type).find((each) => each.name === name) : null;
      return field?.value()?.type;
    }
    case 'arrayInit': {
      const type = child !== node.type && parent.is('arrayInit') && initializedType(parent);
      if (type && isTuple(type)) return type.shape().fields.at(node.elements.indexOf(child as Node))?.type;
      return type && (type.kind === 'array' || type.kind === 'vector') ? type.child : null;
    }
    case 'addressOf': {
      const wanted = parent.expected();
      const pointer = wanted && unwrappedType(wanted);
      if (pointer?.kind !== 'pointer') return null;
      return pointer.size === 'one' ? pointer.child : arrayType(pointer.child, 0);
    }
    case 'switch':
      if (child === node.operand) return null;
      return node.prongs.some(({ body }) => body === child) ? parent.expected() : typeOf(node.operand);
    case 'if':
      return child === node.condition ? null : parent.expected();
    case 'while':
    case 'for':
      return child === node.otherwise ? parent.expected() : null;
    case 'orelse':
    case 'catch':
      return parent.expected() ?? (child === node.right ? typeOf(node.left) : null);
    case 'fieldAccess':
      // A `.name` that is being typed runs into the one on the next line.
      return child.kind === 'enumLiteral' ? parent.expected() : null;
    case 'try':
    case 'grouped':
    case 'comptime':
      return parent.expected();
    default:
      return null;
  }
}
