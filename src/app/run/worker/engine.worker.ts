import { expose } from 'comlink';
import { createEngine, createPackedStd } from '../../../engine/index.ts';
import type { Download, DownloadNews } from './downloads.ts';
import { fetchPack } from './fetch-pack.ts';
import type { LanguageHost } from './language.ts';
import { Session } from './session.ts';

/** Put here by the build: the packs' build id, and the sizes of the large ones. */
declare const STD_PACKS: { build?: string; sizes: Partial<Record<string, number>> };

const { build, sizes } = STD_PACKS;
/** A worker's own address is that of its script, so the page passes the site's as the worker's name. */
const site = self.name;
const requested = new Set<string>();

const tell = (download: Download | null): void => postMessage({ download } satisfies DownloadNews);

function readPack(name: string): Promise<string> {
  const url = new URL(`std/${name}`, site);
  // A pack is wanted again only if it failed or was stale. No cache on the way has a copy under a new address.
  if (requested.has(name)) url.search = `again=${Date.now()}`;
  requested.add(name);
  return fetchPack(url, sizes[name], tell).finally(() => tell(null));
}

const std = createPackedStd(readPack, build);
const engine = createEngine(std);
const host: LanguageHost = { language: async () => (await import('./language.ts')).serveLanguage(std, engine, site) };
expose(Object.assign(new Session(engine), host));
tell(null);
