import type { Format } from '../format.js';
import { wordnetReader } from './reader.js';

export const wordnet: Format = { reader: wordnetReader };
