import type { Format } from '../format.js';

export const wiktextract: Format = {};
