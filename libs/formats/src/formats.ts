import { quoted, Refusal } from '#core';
import { cldf } from './cldf/index.js';
import { jsonl } from './jsonl/index.js';
import { lift } from './lift/index.js';
import { lmf } from './lmf/index.js';
import { omw } from './omw/index.js';
import { panlex } from './panlex/index.js';
import { sfm } from './sfm/index.js';
import { spreadsheet } from './spreadsheet/index.js';
import { swadesh } from './swadesh/index.js';
import { tei } from './tei/index.js';
import { wiktextract } from './wiktextract/index.js';
import { wordnet } from './wordnet/index.js';
import { xlsx } from './xlsx/index.js';
import type { Reader, Source } from './reader.js';
import type { Writer } from './writer.js';

/** Asked in this order. Spreadsheets come last, because almost any text could be one. */
const FORMATS = [xlsx, wordnet, swadesh, cldf, tei, lift, lmf, wiktextract, jsonl, omw, panlex, sfm, spreadsheet];
const READERS = FORMATS.flatMap(({ reader }) => reader ?? []);
const WRITERS = FORMATS.flatMap(({ writer }) => writer ?? []);

export const READ_FORMATS: readonly string[] = READERS.flatMap(({ formats }) => formats).sort();
export const WRITE_FORMATS: readonly string[] = WRITERS.map(({ format }) => format).sort();

export async function readerFor(source: Source, format?: string): Promise<Reader> {
  for (const reader of READERS) {
    if (format === undefined ? await reader.recognizes(source) : reader.formats.includes(format)) return reader;
  }
  const known = `Lexledger reads ${READ_FORMATS.join(', ')}.`;
  if (format !== undefined)
    throw new Refusal('malformed', 'unknown-format', `${quoted(format)} is no format. ${known}`);
  const advice = /\.(xls|ods|numbers)$/i.test(source.name)
    ? 'Save it as xlsx or "CSV UTF-8", and import that.'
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
