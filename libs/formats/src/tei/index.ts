import type { Format } from '../format.js';

export const tei: Format = {};
