/** What the site's build adds to Vite's. */
import { buildSync } from 'esbuild';
import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { EXAMPLES_FOLDER, readGallery } from './gallery.ts';
import { writeServiceWorker } from './offline-files.ts';
import { buildOfPacks } from './std-packs.ts';

const GALLERY = 'virtual:gallery';

/** Monaco and React style elements inline. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

export function gallery(): Plugin {
  return {
    name: 'gallery',
    resolveId: (id) => (id === GALLERY ? `\0${GALLERY}` : null),
    load(id) {
      if (id !== `\0${GALLERY}`) return null;
      const folder = fileURLToPath(EXAMPLES_FOLDER);
      for (const file of readdirSync(folder)) this.addWatchFile(join(folder, file));
      return `export default ${JSON.stringify(readGallery())};`;
    },
  };
}

/** In the page itself, since a static host may not let one set headers. The development server needs inline scripts. */
export function contentSecurityPolicy(): Plugin {
  const policy = `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`;
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: (html) => html.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${policy}`),
  };
}

/** In bytes. A smaller pack comes too fast for its progress to matter. */
const LARGE_PACK = 64_000;

/** Tells the engine's worker which packs it was built with. While developing, they may be packed again under it. */
export function stdPacks(): Plugin {
  return {
    name: 'std-packs',
    apply: (_, { isPreview }) => !isPreview,
    config(_, { command }) {
      const folder = fileURLToPath(new URL('../public/std/', import.meta.url));
      const build = command === 'build' ? buildOfPacks(folder) : undefined;
      const all = readdirSync(folder).map((name) => [name, statSync(join(folder, name)).size] as const);
      const sizes = Object.fromEntries(all.filter(([, size]) => size >= LARGE_PACK));
      return { define: { STD_PACKS: JSON.stringify({ build, sizes }) } };
    },
  };
}

/** A classic script with a lasting name, so that a page of any origin can load it with no special header. */
export function scriptForBooks(): Plugin {
  const entryPoints = [fileURLToPath(new URL('../src/app/books/script.ts', import.meta.url))];
  const bundle = (): string => buildSync({ entryPoints, bundle: true, minify: true, write: false }).outputFiles[0].text;
  return {
    name: 'script-for-books',
    configureServer: ({ middlewares }) =>
      void middlewares.use('/embed.js', (_, response) =>
        response.setHeader('content-type', 'text/javascript').end(bundle()),
      ),
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'embed.js', source: bundle() });
    },
  };
}

export function serviceWorker(): Plugin {
  let site = '';
  return {
    name: 'service-worker',
    apply: 'build',
    configResolved: ({ root, build }) => void (site = resolve(root, build.outDir)),
    closeBundle: (error) => void (error ?? writeServiceWorker(site)),
  };
}
