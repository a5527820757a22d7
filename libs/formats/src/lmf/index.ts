import type { Format } from '../format.js';

export const lmf: Format = {};
