/** Pointers whose type is wrong for their memory or their address. */
import { plural } from '../../../counts.ts';
import { isRaw } from '../../../machine/premises/contents.ts';
import type { Held, MisalignedAccess, WrongPointerType } from '../../../memory/type-incidents.ts';
import { code, say, type Prose } from '../../../prose.ts';
import { partAround, valuesAround, type Part } from '../../../trace/paths.ts';
import { friendlyName } from '../../../trace/type-names.ts';
import { pointerIn } from '../../../types/classify.ts';
import { layoutOf, pointerAlign } from '../../../types/layout.ts';
import type { StructType, Type } from '../../../types/type.ts';
import { blockLabel } from '../../labels.ts';
import { listed, oneOf } from '../../words.ts';
import type { Told } from '../story.ts';
import type { Scene } from './scene.ts';

function fieldOfType(outer: Type, type: Type | null): { name: string; offset: number } | null {
  const index = outer.kind === 'struct' ? outer.shape().fields.findIndex((field) => field.type === type) : -1;
  return index < 0
    ? null
    : { name: (outer as StructType).shape().fields[index].name, offset: layoutOf(outer).offsets[index] };
}

/** The value that `@fieldParentPtr` or the cast was given, and the one around it. */
function givenTo({ block }: Scene, { cast, wanted, start }: WrongPointerType): [Part, Part | undefined] | null {
  const offset = start + (layoutOf(wanted.type).offsets[wanted.type.shape().indexOf.get(cast.field ?? '') ?? -1] ?? 0);
  const values = valuesAround(block, offset);
  const index = values.findIndex((value) => value.offset === offset && value.type === cast.from);
  return index < 0 ? null : [values[index], values[index - 1]];
}

function fixForCast(scene: Scene, incident: WrongPointerType, held: Held): Prose | null {
  const { cast, wanted } = incident;
  const [given, around] = givenTo(scene, incident) ?? [];
  if (typeof given?.key === 'string' && around?.type === wanted.type)
    return cast.field
      ? say`Name the field that the pointer really leads to: <@fieldParentPtr("${given.key}", …)>.`
      : say`Zig chooses the order of a struct's fields. Get from a field to its struct with <@fieldParentPtr("${given.key}", …)>.`;
  if (cast.field)
    return say`<@fieldParentPtr> is right only for a pointer to the <${cast.field}> of ${oneOf(wanted.type)}.`;
  if (pointerIn(held.type)?.child === wanted.type)
    return say`${scene.nameOf(held)} is already a pointer to ${oneOf(wanted.type)}. Pass its value, and not its address.`;
  const field = fieldOfType(held.type, wanted.type);
  if (field)
    return say`Zig chooses the order of a struct's fields, and has put <${field.name}> at byte ${field.offset}. Take the address of that field, without a cast.`;
  return cast.from?.kind === 'opaque'
    ? say`Cast it back only to the type that it was made from. Where that varies, keep a tag beside the pointer, or use a tagged union.`
    : say`A cast converts nothing. Build the ${code(friendlyName(wanted.type))} field by field.`;
}

function tellRawMemory(scene: Scene, { wanted, cast }: WrongPointerType, field: Prose): Told {
  const { type } = wanted;
  const { offsets } = layoutOf(type);
  const order = type
    .shape()
    .fields.map(({ name }, index) => ({ name, offset: offsets[index] }))
    .sort((a, b) => a.offset - b.offset);
  const label = blockLabel(scene.past, scene.block);
  const isFilled = cast.to.child.kind === 'int' || isRaw(cast.to.child);
  return {
    message: say`${isFilled ? say`bytes that were copied into ${label}` : say`the bytes of ${label}`} are read as ${oneOf(type)}, whose fields the compiler reorders`,
    story: scene.story(
      isFilled
        ? say`${scene.maker} lets ${label} be filled as plain bytes`
        : say`${scene.maker} takes them for ${oneOf(type)}`,
      say`${scene.accesses} ${field} from byte ${scene.offset}: in memory the order is ${listed(
        order.map(({ name }) => code(name)),
        5,
      )}`,
    ),
    fix: say`Only an <extern struct> or a <packed struct> keeps its fields in order. Use one of those, or read the fields one by one with <std.mem.readInt()>.`,
    subjects: [scene.spot()],
  };
}

export function tellWrongPointerType(scene: Scene, incident: WrongPointerType): Told {
  const { cast, wanted, held } = incident;
  const key = partAround(wanted.type, scene.offset - wanted.offset, incident.size)?.key ?? null;
  const field = key === null ? say`the struct` : say`the field <${key}>`;
  if (!held) return tellRawMemory(scene, incident, field);
  const [given] = givenTo(scene, incident) ?? [];
  const source = scene.nameOf(cast.field || given?.key ? (given ?? held) : held);
  const there = scene.name(scene.offset, incident.size);
  return {
    message: cast.field
      ? say`${scene.pointer} points at no <${friendlyName(wanted.type)}>, since ${source} isn't the field <${cast.field}> of one`
      : say`${scene.pointer} is used as ${oneOf(wanted.type)}, but points at ${scene.nameOf(held)}, which is ${oneOf(held.type)}`,
    story: scene.story(
      cast.field
        ? say`<@fieldParentPtr> takes ${source} to be the <${cast.field}> of ${oneOf(wanted.type)}`
        : say`${scene.maker} takes ${source} for ${oneOf(wanted.type)}, and checks nothing about that`,
      say`${scene.accesses} ${field} at bytes that belong to ${there}`,
    ),
    fix: fixForCast(scene, incident, held),
    subjects: [scene.spot()],
  };
}

export function tellMisalignedAccess(scene: Scene, { type, start, isCast }: MisalignedAccess): Told {
  const { block, past } = scene;
  const align = pointerAlign(type);
  const excess = `${plural((block.address + start) % align, 'byte')} past a multiple of ${align}`;
  const where = say`byte ${start} of ${blockLabel(past, block)}`;
  const made = isCast
    ? say`with safety off, this cast lets ${where} pass as aligned to ${align}`
    : say`this gets ${oneOf(type)} to ${where} out of other bytes, which no check looks at`;
  return {
    message: say`${scene.pointer} needs an address that is a multiple of ${align}, and doesn't have one`,
    story: scene.story(made, say`${scene.accesses} through it, though it lies ${excess}`),
    fix: say`Give the pointer's type <align(1)>, or copy the bytes, as <std.mem.readInt()> and <writeInt()> do: those work at any address.`,
    subjects: [scene.spot(start)],
  };
}
