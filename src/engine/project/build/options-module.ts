/** The text of a module that `addOptions` makes. */
import { spellName } from '../../syntax/spell.ts';
import { KEYWORDS, isPrimitiveType } from '../../syntax/tokens.ts';
import { fromByteString } from '../../syntax/string-literal.ts';
import { Compound, Container, contentOf, Struct, Tag, UNKNOWN, Unknown, type Value } from './values.ts';

export interface Option {
  type: Value;
  name: string;
  value: Value;
  /** The file and line that added it. */
  where: string;
}

class NotKnown extends Error {}

const identifier = (name: string): string =>
  KEYWORDS.has(name) || isPrimitiveType(name) ? `@"${name}"` : spellName(name);

const quoted = (bytes: string): string =>
  `"${bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`)}"`;

/** Where the value alone tells. */
function typeOf(value: Value): Value {
  if (typeof value === 'string') return new Compound('[]const ', new Unknown('u8'));
  return typeof value === 'boolean' ? new Unknown('bool') : value instanceof Tag ? value.type : UNKNOWN;
}

function spellType(type: Value, declared: Map<string, Container>): string {
  if (type instanceof Compound) return type.prefix + spellType(type.child, declared);
  if (type instanceof Container) {
    type.name ??= `Type${type.node.pos}`;
    declared.set(type.name, type);
    return identifier(type.name);
  }
  if (!(type instanceof Unknown) || type.name === null || type.name.includes('(')) throw new NotKnown();
  return type.name.replace(/^std\./, '@import("std").');
}

function spellValue(given: Value, type: Value, depth = 0): string {
  const value = contentOf(given);
  if (depth > 8) throw new NotKnown();
  if (value === null || ['boolean', 'bigint', 'number'].includes(typeof value)) return String(value as bigint);
  if (typeof value === 'string') return quoted(value);
  if (value instanceof Tag) return `.${identifier(value.name)}`;
  if (type instanceof Compound && type.prefix === '?') return spellValue(value, type.child, depth);
  if (Array.isArray(value)) {
    const [child, isArray] = type instanceof Compound ? [type.child, type.length !== undefined] : [];
    return `${isArray ? '' : '&'}.{ ${value.map((element) => spellValue(element, child, depth + 1)).join(', ')} }`;
  }
  if (!(value instanceof Struct)) throw new NotKnown();
  const fields = [...value.fields].filter(([, field]) => typeof field !== 'function');
  return `.{ ${fields.map(([name, field]) => `.${identifier(name)} = ${spellValue(field, undefined, depth + 1)}`).join(', ')} }`;
}

/** As the build does, it keeps a type's fields and none of its declarations. */
function spellDeclaration(name: string, type: Container, declared: Map<string, Container>): string {
  const { node, scope } = type;
  const textOf = ({ start, end }: { start: number; end: number }): string => scope.file.text.slice(start, end);
  const fields = node.fields.map((field) =>
    field.type && field.name
      ? `${identifier(field.name.name)}: ${spellType(type.typeOfField(field.name.name), declared)}`
      : textOf(field),
  );
  const argument = node.argument ? `(${textOf(node.argument)})` : node.hasAutoTag ? '(enum)' : '';
  return `pub const ${identifier(name)} = ${node.keyword}${argument} { ${fields.join(', ')} };\n`;
}

/** An option whose value isn't known is an error only where it is used. */
export function optionsModule(options: readonly Option[]): string {
  const declared = new Map<string, Container>();
  const orElse = (spell: () => string, name: string, where: string): string => {
    try {
      return spell();
    } catch (error) {
      if (!(error instanceof NotKnown)) throw error;
      const message = `wherebytes can't work out '${fromByteString(name)}' at ${where}: give this module with --module`;
      return `pub const ${identifier(name)} = @compileError(${JSON.stringify(message)});\n`;
    }
  };
  let text = '';
  for (const { type, name, value, where } of options)
    text += orElse(
      () =>
        `pub const ${identifier(name)}: ${spellType(type === UNKNOWN ? typeOf(value) : type, declared)} = ${spellValue(value, type)};\n`,
      name,
      where,
    );
  for (const [name, type] of declared)
    text += orElse(() => spellDeclaration(name, type, declared), name, type.scope.file.path);
  return text;
}
