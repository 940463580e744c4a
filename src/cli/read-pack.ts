import { readFileSync } from 'node:fs';
import { PACK_FOLDER } from './locations.ts';

/** The text of one of the built packs of std. */
export const readPack = (name: string): string => readFileSync(new URL(name, PACK_FOLDER), 'utf8');
