import type { Format } from '../format.js';

export const omw: Format = {};
