import { SITE } from './address.ts';
import { stdTextReader } from './std-text-reader.ts';

export const fetchStdText = stdTextReader(SITE);
