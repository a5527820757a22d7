import type { Format } from '../format.js';

export const xlsx: Format = {};
