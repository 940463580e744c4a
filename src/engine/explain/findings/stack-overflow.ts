import { plural } from '../../counts.ts';
import type { Instant } from '../../memory/history.ts';
import type { StackOverflow } from '../../memory/incident.ts';
import { code, say } from '../../prose.ts';
import type { Past } from '../../trace/past.ts';
import { byteCount, functionLabel } from '../words.ts';
import { moment, type Told } from './story.ts';

/** Calls that go deeper than this are a recursion, if only through other functions. */
const MAX_PLAIN_DEPTH = 100;

export function tellStackOverflow(past: Past, { callee, stackSize, isThread }: StackOverflow, at: Instant): Told {
  const limit = byteCount(stackSize);
  const name = functionLabel(callee);
  const depth = at.activation?.depth ?? 0;
  const [largest] = callee.slots.toSorted((a, b) => b.size - a.size);
  const location = at.site.line ? at.site : (callee.location ?? at.site);
  const call = { ...at, site: location };
  if (!callee.location || !largest || largest.size < stackSize / 16) {
    const isRecursive = depth > 1 && at.activation?.caller?.shape.name === at.activation?.shape.name;
    return {
      location,
      message: say`the stack passes ${limit}, ${plural(depth, 'call')} deep`,
      story: [moment(past, 'used', call, say`there is no room for ${name}'s frame`)],
      fix:
        isRecursive || depth > MAX_PLAIN_DEPTH
          ? say`Check that the recursion reaches its base case. If it is just deep, turn it into a loop with a list of its own.`
          : null,
    };
  }
  const local = largest.name ? code(largest.name) : say`a temporary`;
  return {
    location,
    message: say`${local} takes ${byteCount(largest.size)}, and the stack has ${limit}${depth > 1 ? ` for all ${depth + 1} frames` : ''}`,
    story: [
      moment(past, 'created', { ...at, site: largest.source }, say`${local} would live in ${name}'s frame`),
      moment(past, 'used', call, say`there is no room to call ${name}`),
    ],
    fix: say`Get the memory for ${local} from an allocator${isThread ? say`, or give the thread a larger <stack_size>` : ''}.`,
  };
}
