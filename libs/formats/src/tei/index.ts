import type { Format } from '../format.js';
import { teiReader } from './reader.js';
import { teiWriter } from './writer.js';

export const tei: Format = { reader: teiReader, writer: teiWriter };
