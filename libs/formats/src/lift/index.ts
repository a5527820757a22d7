import type { Format } from '../format.js';
import { liftReader } from './reader.js';
import { liftWriter } from './writer.js';

export const lift: Format = { reader: liftReader, writer: liftWriter };
