import type { Format } from '../format.js';
import { panlexReader } from './reader.js';
import { panlexWriter } from './writer.js';

export const panlex: Format = { reader: panlexReader, writer: panlexWriter };
