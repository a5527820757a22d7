import type { Format } from '../format.js';

export const swadesh: Format = {};
