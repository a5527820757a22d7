import type { Format } from '../format.js';
import { swadeshReader } from './reader.js';

export const swadesh: Format = { reader: swadeshReader };
