import { writePacks, writeSources } from './std-packs.ts';

writePacks('public/std');
writeSources('public/std/source');
