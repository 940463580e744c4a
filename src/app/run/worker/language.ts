/** The language service, for a second worker of the engine's script. No run uses that one, so none holds it up. */
import { proxy, type ProxyMarked } from 'comlink';
import type { Engine, StdSource } from '../../../engine/index.ts';
import { createLanguageService, type LanguageService } from '../../../engine/language/index.ts';
import { stdTextReader } from '../../document/std-text-reader.ts';

export interface LanguageHost {
  language(): Promise<LanguageService & ProxyMarked>;
}

export function serveLanguage(std: StdSource, engine: Engine, site: string): LanguageService & ProxyMarked {
  return proxy(createLanguageService(std, engine, stdTextReader(new URL('.', site).href)));
}
