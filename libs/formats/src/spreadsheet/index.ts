import type { Format } from '../format.js';
import { spreadsheetReader } from './reader.js';
import { csvWriter } from './writer.js';

export const spreadsheet: Format = { reader: spreadsheetReader, writer: csvWriter };
