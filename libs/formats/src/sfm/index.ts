import type { Format } from '../format.js';
import { sfmReader } from './reader.js';

export const sfm: Format = { reader: sfmReader };
