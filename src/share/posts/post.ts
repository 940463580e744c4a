/** A post with several blocks of code, as the files that its author meant. */
import { namedFiles } from '../../engine/project/index.ts';
import { baseOf, freeName } from '../files.ts';
import { hasMain } from '../loose-files.ts';
import { type Block, blocksOf } from './blocks.ts';

export interface PostedFile {
  name: string;
  content: string;
}

/** Not a place in an error message, nor part of an address. */
const MENTION = /(?<![\w./:@-])(?:\.\/)?((?:[\w.-]+\/)*[\w.-]*\w\.[a-z]\w*)(?!\w|:\d|\.\w)/gi;
const DECLARED = /^(?:pub )?(?:const|var|fn) (\w+)/gm;

/** The files that a block imports or embeds, without their folders. A module goes by the file that it is likely in. */
function wantedBy({ code, isZig }: Block): string[] {
  const named = isZig ? namedFiles(code) : [];
  return named
    .filter(({ name }) => !['std', 'builtin', 'root'].includes(name))
    .map(({ name, isImport }) => baseOf(isImport && !name.includes('.') ? `${name}.zig` : name));
}

/** Of the names in the prose above a block, the likeliest to be its own. */
function nameInLead(block: Block, blocks: Block[]): string | undefined {
  const mentioned = [...block.lead.matchAll(MENTION)].map(([, name]) => name).reverse();
  if (!block.isZig) {
    const isOpened = (name: string): boolean => blocks.some(({ code }) => code.includes(`${baseOf(name)}"`));
    return mentioned.find((name) => !name.endsWith('.zig') && (isOpened(name) || name === 'build.zig.zon'));
  }
  const [own, wanted] = [wantedBy(block), blocks.flatMap(wantedBy)];
  const rank = (name: string): number =>
    Number(wanted.includes(baseOf(name)) !== hasMain(block.code)) * 2 -
    Number(blocks.some((each) => each.name === name));
  const possible = mentioned.filter((name) => name.endsWith('.zig') && !own.includes(baseOf(name)));
  return possible.sort((a, b) => rank(b) - rank(a)).at(0);
}

/** If one import leads nowhere and one block could be what it means, it is. */
function nameByImport(blocks: Block[]): void {
  const names = blocks.map(({ name = '' }) => baseOf(name));
  const missing = new Set(blocks.flatMap(wantedBy).filter((name) => name.endsWith('.zig') && !names.includes(name)));
  const [wanted] = missing;
  const nameless = blocks.filter(
    (block) => block.isZig && !block.name && !hasMain(block.code) && !wantedBy(block).includes(wanted),
  );
  if (missing.size === 1 && nameless.length === 1 && /^pub |^\w+: /m.test(nameless[0].code)) nameless[0].name = wanted;
}

/** Otherwise the blocks may be parts of one file, which is how the engine reads them. */
function areSeparate(blocks: Block[]): boolean {
  const named = blocks.filter(({ name }) => name);
  const wanted = blocks.flatMap(wantedBy);
  const declared = named.flatMap(({ code }) => [...new Set([...code.matchAll(DECLARED)].map(([, name]) => name))]);
  return (
    named.some(({ name, isZig, code }) => !isZig || (wanted.includes(baseOf(name!)) && !hasMain(code))) ||
    new Set(declared).size < declared.length
  );
}

/** Null unless the text holds several files. Prose, and blocks such as output, are left out; no Zig is. */
export function filesOfPost(post: string): PostedFile[] | null {
  const all = blocksOf(post);
  for (const block of all) block.name ??= nameInLead(block, all);
  nameByImport(all);
  const blocks = all.filter(({ name, isZig }) => name ?? isZig);
  if (blocks.length < 2 || !blocks.some(({ isZig }) => isZig) || !areSeparate(blocks)) return null;
  const taken = new Set<string>();
  const given = blocks.map(({ name }) => name);
  return blocks.map(({ name, code }) => {
    const wanted = name?.replace(/^\.?\//, '') ?? (hasMain(code) ? 'main.zig' : 'unnamed.zig');
    const free = freeName(wanted, (each) => taken.has(each) || (each !== name && !name && given.includes(each)));
    taken.add(free);
    return { name: free, content: code };
  });
}
