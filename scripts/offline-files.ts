/** Which of the site's files a first visit stores, and the service worker that does it. */
import { buildSync } from 'esbuild';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { RareFile, SiteFile } from '../src/app/offline/messages.ts';

const SERVICE_WORKER = 'service-worker.js';

/** The parts of std that a class can do without: other targets, the toolchain, file formats and protocols. */
// prettier-ignore
const RARE_NAMESPACES = [
  'os', 'c', 'target', 'builtin', 'gpu', 'valgrind', 'dynamic_library', 'pie',
  'io.dispatch', 'io.fiber', 'io.kqueue', 'io.uring',
  'build', 'zig', 'debug', 'coff', 'dwarf', 'elf', 'macho', 'pdb', 'wasm',
  'compress', 'crypto', 'http', 'tar', 'zip', 'zon',
];
/** Ordinary programs reach these, for a type or a panic handler. */
const COMMON_ALL_THE_SAME = ['os', 'os.linux', 'debug.no_panic', 'debug.simple_panic'];

const isOfRareNamespace = (pack: string): boolean =>
  !COMMON_ALL_THE_SAME.includes(pack) && RARE_NAMESPACES.some((name) => `${pack}.`.startsWith(`${name}.`));

const SOURCES = 'std/source/';

export function isRare(url: string): boolean {
  const pack = /^std\/(.*)\.json$/.exec(url)?.[1];
  if (pack === undefined) return /-(cyrillic|greek|vietnamese|latin-ext)-.*\.woff2$/.test(url);
  return url.startsWith(SOURCES) || isOfRareNamespace(pack);
}

function isEverStored(url: string): boolean {
  // The readable text of the rare parts would more than double what a class has to store.
  if (url.startsWith(SOURCES)) return !isOfRareNamespace(url.slice(SOURCES.length).toLowerCase().replaceAll('/', '.'));
  // The gallery's sources are in the bundle already. Some hosts hide or rewrite the rest.
  return url !== SERVICE_WORKER && !/^examples\/|^\.|\.md$/.test(url);
}

/** Each with its path from the site's root. */
export function filesOf(site: string): string[] {
  return readdirSync(site, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(site, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort();
}

function describe(url: string, content: Buffer): SiteFile {
  const hash = createHash('sha256').update(content).digest();
  const revision = hash.toString('hex', 0, 8);
  // A host halfway through an upload must not pass off an old file as the new one. Hosts may add to HTML.
  return url.endsWith('.html') ? { url, revision } : { url, revision, integrity: `sha256-${hash.toString('base64')}` };
}

export function writeServiceWorker(site: string): void {
  const common: SiteFile[] = [];
  const rare: RareFile[] = [];
  for (const url of filesOf(site).filter(isEverStored)) {
    const content = readFileSync(join(site, url));
    if (isRare(url)) rare.push({ ...describe(url, content), bytes: content.length });
    else common.push(describe(url, content));
  }
  buildSync({
    entryPoints: [fileURLToPath(new URL('../src/app/offline/service-worker.ts', import.meta.url))],
    outfile: join(site, SERVICE_WORKER),
    bundle: true,
    minify: true,
    define: {
      COMMON_FILES: JSON.stringify(common),
      RARE_FILES: JSON.stringify(rare),
      'process.env.NODE_ENV': '"production"',
    },
  });
}
