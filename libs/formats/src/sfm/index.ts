import type { Format } from '../format.js';

export const sfm: Format = {};
