import type { DeclaredType, NamedResult } from '../../ir/comptime.ts';
import { code, say, type Prose } from '../../prose.ts';
import { variableName } from '../../trace/blocks.ts';
import { callName } from '../../trace/comptime-types.ts';
import type { Past } from '../../trace/past.ts';
import { namesType, type RoutedWrite, type SharedStatic } from '../../trace/shared-statics.ts';
import { briefValue } from '../brief-values.ts';
import { moment } from '../findings/story.ts';
import { listed } from '../words.ts';
import type { ToldHint } from './told.ts';
import { lineLabel } from '../lines.ts';
import type { When } from '../../trace/places.ts';

function reason(past: Past, declared: DeclaredType, differs: boolean): Prose {
  const { captures, ignored } = declared;
  const [kept, left] = [captures.map(({ name }) => name), ignored].map((names) => listed(names.map(code)));
  const type = say`the type at ${lineLabel(past, declared)}`;
  if (captures.length === 0) return say`${type} captures nothing, so every call gives the same one`;
  if (differs && ignored.length > 0)
    return say`${type} captures ${kept} but not ${left}, so both calls give the same one`;
  return say`${type} captures the same ${kept} in both calls, so they give the same one`;
}

export function tellSharedStatic(past: Past, { block, first, second }: SharedStatic): ToldHint {
  const { cell } = block;
  const variable = variableName(block) ?? '';
  const [one, other] = [first.through, second.through].sort((a, b) => a.line - b.line);
  const declared = cell?.container ? past.machine.program.comptime.declared.get(cell.container) : undefined;
  const differs = one.call.fn === other.call.fn && callName(one.call) !== callName(other.call);
  const isMember = [one, other].every(({ call }) => call.result?.value === cell?.container);
  const site = (result: NamedResult): When => ({ ...first.at, step: first.at.step - 1, site: result });
  const result = ({ name, call }: NamedResult): Prose =>
    say`<${name}> is ${namesType(one) ? '' : 'from '}<${callName(call)}>`;
  const writes = ({ through, at }: RoutedWrite, which: string): Prose => {
    const value = cell && briefValue(past, { block, offset: 0, type: cell.type }, past.timeline.markAt(at.step + 1));
    return say`${which}<${variable}> is written through <${through.name}>${value ? say`, and is now <${value}>` : ''}`;
  };
  const ignored = differs && declared?.ignored.length === 1 ? declared.ignored[0] : null;
  return {
    message: isMember
      ? say`<${one.name}.${variable}> and <${other.name}.${variable}> are one variable`
      : say`<${one.name}> and <${other.name}> share one <${variable}>`,
    story: [
      moment(past, 'created', site(one), result(one)),
      moment(
        past,
        'created',
        site(other),
        declared ? say`${result(other)}: ${reason(past, declared, differs)}` : result(other),
      ),
      moment(past, 'used', first.at, writes(first, '')),
      moment(past, 'used', second.at, writes(second, 'the same ')),
    ],
    fix: ignored
      ? say`To give each its own, use <${ignored}> inside the type, which then captures it. Or keep the state in a field.`
      : say`To give each its own, keep the state in a field, or make the type capture a value that differs between the calls.`,
    at: second.at,
    step: past.shown(second.at.step),
    subject: { block, offset: 0, size: block.size },
  };
}
