import { quoted, Refusal } from '#core';
import { jsonlReader } from './jsonl/reader.js';
import { jsonlWriter } from './jsonl/writer.js';
import type { Reader, Source } from './reader.js';
import { spreadsheetReader } from './spreadsheet/reader.js';
import { csvWriter } from './spreadsheet/writer.js';
import { wordnetReader } from './wordnet/reader.js';
import type { Writer } from './writer.js';

/** Asked in this order. Spreadsheets come last, because almost any text could be one. */
const READERS: Reader[] = [wordnetReader, jsonlReader, spreadsheetReader];
const WRITERS: Writer[] = [csvWriter, jsonlWriter];

export const READ_FORMATS: readonly string[] = READERS.flatMap(({ formats }) => formats).sort();
export const WRITE_FORMATS: readonly string[] = WRITERS.map(({ format }) => format).sort();

export async function readerFor(source: Source, format?: string): Promise<Reader> {
  for (const reader of READERS) {
    if (format === undefined ? await reader.recognizes(source) : reader.formats.includes(format)) return reader;
  }
  const known = `Lexledger reads ${READ_FORMATS.join(', ')}.`;
  if (format !== undefined)
    throw new Refusal('malformed', 'unknown-format', `${quoted(format)} is no format. ${known}`);
  const advice = /\.(xlsx|ods)$/i.test(source.name)
    ? 'Save the sheet as "CSV UTF-8" and import that.'
    : 'If it is one of these, say which with --format.';
  const message = `The format of ${quoted(source.name)} was not recognized. ${known} ${advice}`;
  throw new Refusal('invalid', 'unrecognized-format', message);
}

export function writerFor(format: string): Writer {
  const writer = WRITERS.find((candidate) => candidate.format === format);
  if (writer) return writer;
  const message = `Lexledger cannot write ${quoted(format)}. It writes ${WRITE_FORMATS.join(', ')}.`;
  throw new Refusal('malformed', 'unknown-format', message);
}
