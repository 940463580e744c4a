/** Views of compile time: the types that a run turns on, and the steps of the user's comptime code. */
import type { ComptimeFrame, ComptimeRecord, ComptimeStep, DeclaredType, NamedValue } from '../ir/comptime.ts';
import type { Program } from '../ir/program.ts';
import {
  callName,
  instancesAround,
  isAnonymous,
  isInstance,
  ownerNames,
  pivotalTypes,
  sourcesByType,
  type TypeSource,
} from '../trace/comptime-types.ts';
import { friendlyName, friendlyValue } from '../trace/type-names.ts';
import { partsOfValue } from '../trace/value-names.ts';
import { TYPE } from '../types/construct.ts';
import type { Type } from '../types/type.ts';
import { Aggregate, sameValue, UNDEFINED, type Cell } from '../types/value.ts';
import type { ComptimeFrameView, ComptimeValueView, ComptimeView, TypeSourceView, TypeView } from './comptime-views.ts';
import type { BlockView } from './views.ts';
import { isSamePlace } from '../places.ts';
import { placeIn } from '../trace/places.ts';

const MAX_TYPES = 12;
const MAX_SOURCES_OF_A_TYPE = 8;
const MAX_ITEMS = 16;
const MAX_FIELDS = 12;
const MAX_FIELD_DEPTH = 2;
/** Of a deeper stack, the two ends. */
const MAX_FRAMES = 40;

/** A type's own id depends on what the engine has compiled before. */
const ids = new WeakMap<ComptimeRecord, Map<Type, number>>();

function typeId(record: ComptimeRecord, type: Type): number {
  let known = ids.get(record);
  if (!known) {
    const types = new Set([...record.declared.keys(), ...sourcesByType(record).keys()]);
    ids.set(record, (known = new Map([...types].map((each, index) => [each, index + 1]))));
  }
  return known.get(type) ?? 0;
}

function namedView({ name, type, value, isVariable }: NamedValue, depth = 0): ComptimeValueView {
  const view: ComptimeValueView = { name, type: friendlyName(type), text: friendlyValue(type, value) };
  if (isVariable) view.isVariable = true;
  const isText = value instanceof Aggregate && value.spelling === 'text';
  if (type.kind === 'array' && !isText && ['int', 'float', 'bool', 'enum', 'comptime_int'].includes(type.child.kind)) {
    const parts = partsOfValue(type, value, MAX_ITEMS);
    view.items = parts.map((part) => (part.value === UNDEFINED ? null : friendlyValue(part.type, part.value)));
    view.length = type.length;
  }
  if (type.kind === 'struct' && !type.isTuple && value instanceof Aggregate && depth < MAX_FIELD_DEPTH)
    view.fields = type
      .shape()
      .fields.slice(0, MAX_FIELDS)
      .map((field, index) =>
        namedView({ name: field.name, type: field.type, value: value.elements[index] }, depth + 1),
      );
  return view;
}

/** With an arrow if it is one of `types`, and marked if it isn't as `before` has it. */
function localView(
  record: ComptimeRecord,
  types: readonly Type[],
  local: NamedValue,
  before: readonly NamedValue[] | undefined,
): ComptimeValueView {
  const view = namedView(local);
  if (local.type === TYPE && types.includes(local.value as Type)) view.is = typeId(record, local.value as Type);
  if (before && !sameValue(before.find(({ name }) => name === local.name)?.value, local.value)) view.changed = true;
  return view;
}

/** Of a struct, the fields that tell this type from the `siblings` that the same text makes. */
function captureView(program: Program, capture: NamedValue, siblings: readonly DeclaredType[]): ComptimeValueView {
  const { name, value } = capture;
  const view = namedView(capture);
  const declared = program.comptime.declared.get(value as Type);
  if (declared && isAnonymous(value as Type))
    view.text += program.imports.size > 0 ? ` of ${declared.file}:${declared.line}` : ` of line ${declared.line}`;
  const others = siblings.map(({ captures }) => captures.find((other) => other.name === name)?.value);
  const telling = view.fields?.filter((_, index) =>
    others.some(
      (other) => other instanceof Aggregate && !sameValue(other.elements[index], (value as Aggregate).elements[index]),
    ),
  );
  return telling?.length ? { ...view, fields: telling } : view;
}

function typeView(program: Program, type: Type): TypeView {
  const record = program.comptime;
  const declared = record.declared.get(type);
  const id = typeId(record, type);
  if (!declared) return { id, name: friendlyName(type), captures: [], ignored: [] };
  const siblings = [...record.declared.values()].filter((other) => other !== declared && isSamePlace(other, declared));
  return {
    id,
    name: type.kind,
    ...placeIn(program, declared),
    captures: declared.captures.map((capture) => captureView(program, capture, siblings)),
    ignored: [...declared.ignored],
    ...(isInstance(record, type) && { isInstance: true }),
  };
}

/** Calls with equal arguments share a view. */
function sourceViews(program: Program, sources: readonly TypeSource[], id: number): TypeSourceView[] {
  const views = new Map<object, TypeSourceView>();
  for (const source of sources) {
    const { binding, call, line } = source;
    const { file } = placeIn(program, source);
    const known = call && !binding ? views.get(call.declares) : undefined;
    const isElsewhere = known && known.file !== file;
    const key = binding || !call || isElsewhere ? source : call.declares;
    const view = views.get(key) ?? {
      ...(binding && { name: binding.name }),
      ...(binding?.isVariable && { isVariable: true as const }),
      ...(call && { call: callName(call) }),
      lines: [],
      ...(file && { file }),
      type: id,
    };
    if (!view.lines.includes(line)) view.lines.push(line);
    views.set(key, view);
  }
  return [...views.values()].slice(0, MAX_SOURCES_OF_A_TYPE);
}

function viewOf(program: Program, types: readonly Type[], isKnown: (source: TypeSource) => boolean): ComptimeView {
  const record = program.comptime;
  const shown = types.slice(0, MAX_TYPES);
  const sourcesOf = (type: Type): TypeSource[] => sourcesByType(record).get(type)?.filter(isKnown) ?? [];
  return {
    sources: shown.flatMap((type) => sourceViews(program, sourcesOf(type), typeId(record, type))),
    types: shown.map((type) => typeView(program, type)),
    ...(types.length > shown.length && { omittedTypes: types.length - shown.length }),
  };
}

const ofRuns = new WeakMap<Program, { types: Type[]; view?: ComptimeView }>();

/** It is the same at every step of a run. Most programs have no view. */
export function comptimeOf(program: Program): { types: Type[]; view?: ComptimeView } {
  let known = ofRuns.get(program);
  if (!known) {
    const types = pivotalTypes(program);
    const view = types.length > 0 ? viewOf(program, types, () => true) : undefined;
    ofRuns.set(program, (known = { types: types.slice(0, MAX_TYPES), view }));
  }
  return known;
}

export function variableViews(
  program: Program,
  variables: readonly NamedValue[],
  before: readonly NamedValue[] | undefined,
): ComptimeValueView[] {
  return variables.map((variable) => localView(program.comptime, comptimeOf(program).types, variable, before));
}

export function ownerView(program: Program, { container }: Cell): BlockView['owner'] {
  const record = program.comptime;
  const names = container ? ownerNames(record, container) : [];
  if (!container || names.length === 0) return undefined;
  const types = instancesAround(record, container).filter((type) => comptimeOf(program).types.includes(type));
  return { id: typeId(record, container), names, types: types.map((type) => typeId(record, type)) };
}

/** `steps` ends with the one to show. Its types are those that calls have given so far, and those in its frames. */
export function comptimeStepView(program: Program, steps: readonly ComptimeStep[]): ComptimeView {
  const record = program.comptime;
  const { frames, call } = steps[steps.length - 1];
  const earlier = steps.at(-2)?.frames;
  const calls = new Set(steps.flatMap((step) => step.call ?? []));
  const made = [...calls].flatMap(({ declares }) => [...declares]);
  const held = frames.flatMap(({ locals }) => locals).flatMap(({ value }) => made.find((type) => type === value) ?? []);
  // The latest are the ones that the step is about.
  const types = [...new Set([...held, ...made.reverse()])].slice(0, MAX_TYPES).sort(byId(record));
  const frameView = (frame: ComptimeFrame): ComptimeFrameView => {
    const before = earlier?.find(({ id }) => id === frame.id)?.locals;
    const result = frame === frames.at(-1) && call?.result && { ...call.result, name: callName(call) };
    return {
      id: frame.id,
      name: frame.name,
      isFunction: frame.isFunction,
      ...placeIn(program, frame),
      locals: frame.locals.map((local) => localView(record, types, local, before)),
      ...(result && { returned: localView(record, types, result, []) }),
    };
  };
  const ends = frames.filter((_, index) => index < MAX_FRAMES / 2 || index >= frames.length - MAX_FRAMES / 2);
  return {
    ...viewOf(program, types, (source) => !!source.call && calls.has(source.call)),
    frames: ends.map(frameView),
  };
}

const byId =
  (record: ComptimeRecord) =>
  (a: Type, b: Type): number =>
    typeId(record, a) - typeId(record, b);
