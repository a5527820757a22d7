import type { Format } from '../format.js';

export const panlex: Format = {};
