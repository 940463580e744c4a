/** Reading a code block out of what Markdown generators and highlighters make of it. */

export interface MarkedBlock {
  /** The block with its frame, line numbers and buttons. */
  whole: Element;
  code: string;
  /** The marks outside the code, as `name=value` words. */
  options: string;
}

/** What stands in or beside a block and isn't its code. */
const TRIMMINGS = `button, script, style, link, .buttons, .copy, .toolbar, .lang, .gutter, .rouge-gutter, .linenos, .lineno,
  .ln, .lnt, .lntd:first-child, .giallo-ln, .hljs-ln-numbers, .line-numbers-rows, .line-numbers-wrapper,
  [style*="user-select:none"], [style*="user-select: none"]`;
const WRAPPER = /highlight|hilite|language-|sourceCode|code-?block|code-toolbar|expressive-code|wherebytes/i;
const OPTIONS = ['at', 'visit', 'hide', 'zig', 'schedule'];
const MARK = /^\s*wherebytes(?::|\s|$)/;
const MARK_IN_CODE = /(^|[\s;,{}])\/\/\s*wherebytes(:|\s*$)/m;
/** A highlighter that doesn't know Zig calls it one of the others. */
const ZIG_OR_UNKNOWN = /^(zig|text|txt|plaintext|plain|none|undefined|fallback)$/;

function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches(TRIMMINGS)) return '';
  const text = [...node.childNodes].map(textOf).join('');
  // Some make each line an element, with no line break in the text.
  return node.matches('br, div, tr') && !text.endsWith('\n') ? `${text}\n` : text;
}

function isAlone(element: Element): boolean {
  return [...element.parentNode!.childNodes].every(
    (node) => node === element || (!textOf(node).trim() && !(node instanceof Element && node.matches('img, iframe'))),
  );
}

/** From the `pre` out to the outermost wrapper that holds nothing else. */
function layersOf(pre: Element): Element[] {
  const layers = [pre];
  while (layers[0].parentElement?.matches('div, figure, table, tbody, tr, td') && isAlone(layers[0]))
    layers.unshift(layers[0].parentElement);
  const outermost = layers.findIndex((layer) => WRAPPER.test(layer.className) || layer.hasAttribute('data-wherebytes'));
  return layers.slice(outermost).reverse();
}

function commentBefore(element: Element): string {
  let node = element.previousSibling;
  while (node instanceof Text && !node.data.trim()) node = node.previousSibling;
  return node instanceof Comment ? node.data : '';
}

/** The words of the fence's info string, as far as they got through. */
function infoOf(element: Element): string[] {
  return `${element.className} ${element.getAttribute('data-meta') ?? ''}`.split(/\s+|,(?!\d)/);
}

function optionsOf(element: Element): string[] {
  const attributes = OPTIONS.flatMap((name) => {
    const value = element.getAttribute(`data-${name}`) ?? element.getAttribute(name);
    return value === null ? [] : `${name}=${value}`;
  });
  const info = infoOf(element).filter((word) => OPTIONS.some((name) => word.startsWith(`${name}=`)));
  return [...attributes, ...info, element.getAttribute('data-wherebytes') ?? ''];
}

/** mdBook has a way of its own to hide lines. */
function hiddenByBook(code: Element): string[] {
  return [...code.querySelectorAll('.boring')].flatMap((span) => {
    const before = new Range();
    before.setStart(code, 0);
    before.setEndBefore(span);
    return span.textContent.trim() ? `hide=${String(before).split('\n').length}` : [];
  });
}

/** Undefined unless the block is marked. */
export function readBlock(pre: Element): MarkedBlock | undefined {
  if (pre.parentElement?.closest('pre')) return undefined;
  const inner = pre.querySelector('code') ?? pre;
  const layers = layersOf(pre);
  const elements = [...new Set([inner, ...layers])];
  const code = textOf(inner).replaceAll('\xa0', ' ');
  const info = elements.flatMap(infoOf);
  const comments = layers.map(commentBefore).filter((text) => MARK.test(text));
  const language = info.find((word) => word.startsWith('language-'))?.replace('language-', '') ?? 'zig';
  const isMarked =
    info.includes('wherebytes') ||
    comments.length > 0 ||
    elements.some((element) => element.hasAttribute('data-wherebytes')) ||
    (MARK_IN_CODE.test(code) && ZIG_OR_UNKNOWN.test(language));
  // Line numbers may have a `pre` of their own.
  if (!isMarked || !code.trim() || layers.some((layer) => layer.matches(TRIMMINGS))) return undefined;
  const options = [
    ...elements.flatMap(optionsOf),
    ...comments.map((text) => text.replace(MARK, '')),
    ...hiddenByBook(inner),
  ];
  return { whole: layers.at(-1)!, code, options: options.join(' ').trim() };
}
