import type { Format } from '../format.js';
import { omwReader } from './reader.js';

export const omw: Format = { reader: omwReader };
