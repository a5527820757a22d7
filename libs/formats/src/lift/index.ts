import type { Format } from '../format.js';

export const lift: Format = {};
