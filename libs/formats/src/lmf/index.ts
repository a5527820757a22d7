import type { Format } from '../format.js';
import { lmfReader } from './reader.js';

export const lmf: Format = { reader: lmfReader };
