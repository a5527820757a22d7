import type { Format } from '../format.js';
import { cldfReader } from './reader.js';
import { cldfWriter } from './writer.js';

export const cldf: Format = { reader: cldfReader, writer: cldfWriter };
