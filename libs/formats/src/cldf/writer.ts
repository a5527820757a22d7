import { PassThrough, Readable } from 'node:stream';
import { stringify, type Options } from 'csv-stringify/sync';
import { ZipFile } from 'yazl';
import type { AnyIterable, MeaningContent } from '#core';
import { ENGLISH } from '../equivalents.js';
import { guardFormula } from '../spreadsheet/cells.js';
import type { Outline, Writer } from '../writer.js';
import { EXPORTED_COLUMNS, metadataFor, type ExportedTable } from './export-schema.js';
import { COMPONENTS } from './terms.js';

type Rows = string[][];

/** Quotes keep a cell whole for a program that takes semicolons or tabs for delimiters as well. */
const DIALECT: Options = { record_delimiter: '\r\n', quoted_match: /[;\t\r\n]/ };
/** A zip holds local time, so a local date without the UTC extension gives the same bytes in every time zone. */
const MEMBER = { mode: 0o100644, mtime: new Date(2000, 0, 1), forceDosTimestamp: true };
/** Each piece is a trip to the thread that compresses. */
const ROWS_IN_PIECE = 1000;

export const cldfWriter: Writer = {
  format: 'cldf',
  mediaType: 'application/zip',
  extension: 'zip',

  losses: () => [
    'A text that begins with =, +, - or @ gets an apostrophe, which Lexledger removes on import and other programs do not.',
  ],

  async *write(meanings, outline) {
    const zip = new ZipFile();
    const output = zip.outputStream.pipe(new PassThrough());
    const fail = (error: Error) => output.destroy(error);
    zip.on('error', fail);
    zip.addBuffer(
      Buffer.from(`${JSON.stringify(metadataFor(outline.about), null, 2)}\n`),
      'cldf-metadata.json',
      MEMBER,
    );

    let current: Readable | undefined;
    // Lazily, so that one pass over the meanings ends before the next begins.
    const add = (table: ExportedTable, rows: AnyIterable<Rows>) => {
      zip.addReadStreamLazy(COMPONENTS[table].url, MEMBER, (give) => {
        if (output.destroyed) return;
        current = Readable.from(csvOf(table, rows), { objectMode: false }).on('error', fail);
        give(null, current);
      });
    };
    add('LanguageTable', [languageRows(outline)]);
    add('ParameterTable', numbered(meanings, parameterRows));
    add('FormTable', numbered(meanings, formRows));
    zip.end();
    try {
      yield* output as AsyncIterable<Buffer>;
    } finally {
      // An abandoned download must let go of the meanings before their transaction ends.
      const table = current;
      if (table && !table.closed) await new Promise((resolve) => table.once('close', resolve).destroy());
    }
  },
};

async function* csvOf(table: ExportedTable, batches: AnyIterable<Rows>): AsyncGenerator<string> {
  const rows = [EXPORTED_COLUMNS[table].map(({ name }) => name)];
  for await (const batch of batches) {
    for (const row of batch) rows.push(row.map(guardFormula));
    if (rows.length >= ROWS_IN_PIECE) yield stringify(rows.splice(0), DIALECT);
  }
  yield stringify(rows, DIALECT);
}

/** CLDF allows few characters in an ID, and a meaning may have no identifier, so meanings are numbered. */
async function* numbered(
  meanings: AsyncIterable<MeaningContent>,
  rowsOf: (meaning: MeaningContent, id: string) => Rows,
): AsyncGenerator<Rows> {
  let number = 0;
  for await (const meaning of meanings) yield rowsOf(meaning, String(++number));
}

function languageRows({ varieties }: Outline): Rows {
  return Object.keys(varieties)
    .sort()
    .map((uid) => [uid, varieties[uid]?.label ?? uid, uid.slice(0, 3), uid]);
}

function parameterRows(meaning: MeaningContent, id: string): Rows {
  const { identifier = '', denotations, definitions = [], domains = [] } = meaning;
  const texts = [...denotations, ...definitions];
  const name = texts.find(({ variety }) => variety === ENGLISH) ?? texts[0];
  const lists = [definitions, domains].map((list) => jsonList(list, ['variety', 'text']));
  return [[id, name?.text ?? identifier, identifier, ...lists]];
}

function formRows({ denotations }: MeaningContent, id: string): Rows {
  return denotations.map(({ variety, text, wordClasses = [], metadata = [] }, index) => [
    `${id}_${index + 1}`,
    variety,
    id,
    text,
    wordClasses.join(' '),
    jsonList(metadata, ['variable', 'value']),
  ]);
}

function jsonList(items: object[], fields: string[]): string {
  return items.length > 0 ? JSON.stringify(items, fields) : '';
}
