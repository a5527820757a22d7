import type { Format } from '../format.js';
import { jsonlReader } from './reader.js';
import { jsonlWriter } from './writer.js';

export const jsonl: Format = { reader: jsonlReader, writer: jsonlWriter };
