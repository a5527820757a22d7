import type { Format } from '../format.js';
import { xlsxReader } from './reader.js';

export const xlsx: Format = { reader: xlsxReader };
