import type { Format } from '../format.js';
import { wiktextractReader } from './reader.js';

export const wiktextract: Format = { reader: wiktextractReader };
