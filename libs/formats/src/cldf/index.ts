import type { Format } from '../format.js';

export const cldf: Format = {};
