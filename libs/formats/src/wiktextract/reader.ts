import { warning } from '#core';
import { ENGLISH } from '../equivalents.js';
import { Omissions } from '../omissions.js';
import type { About, Reader, ReadItem, ReadOptions, SourceFile } from '../reader.js';
import { readSoleFile, soleFile, type Batches } from '../reading.js';
import type { Line } from '../text/lines.js';
import { firstLine, openText } from '../text/text-file.js';
import { editionOf } from './languages.js';
import { Meanings, type Edition } from './meanings.js';
import { parseRecord } from './record.js';

const FILE_NAME = /\.(jsonl?|ndjson)$/i;

/** Fields come in any order, and only the start of a long line is seen. Lexledger's own JSONL has none of these. */
const TELLING_FIELD = /^\{.*"(senses|lang_code|head_templates|etymology_text|forms|redirect)"\s*:/;

/** No record says so, but all that Wiktextract gives comes from Wiktionary, on its terms. */
const ABOUT: About = {
  title: 'Wiktionary',
  author: 'Wiktionary contributors',
  url: 'https://www.wiktionary.org/',
  license: 'CC BY-SA 4.0',
};

/** Wiktionary as Wiktextract parses it and kaikki.org publishes it. */
export const wiktextractReader: Reader = {
  formats: ['wiktextract', 'kaikki'],
  async recognizes(source) {
    const file = soleFile(source, FILE_NAME);
    return file !== undefined && TELLING_FIELD.test(await firstLine(file));
  },
  read: (source, options) => readSoleFile(source, FILE_NAME, (file) => readRecords(file, options)),
};

async function* readRecords(file: SourceFile, { names, varieties, encoding }: ReadOptions): Batches {
  const text = await openText(file, encoding);
  yield [...text.warnings, { about: ABOUT }];
  const glosses = varieties?.[0] ?? editionOf(file.path, names);
  if (!glosses) {
    const message = 'The glosses were taken to be English. For another edition, name its language with --varieties.';
    yield [warning('language-assumed', message)];
  }
  const edition = { names, glosses: glosses ?? ENGLISH, omissions: new Omissions() };
  for await (const lines of text.lines()) yield lines.flatMap((line) => readRecord(line, edition));
  yield edition.omissions.warnings();
}

function readRecord(line: Line, edition: Edition): ReadItem[] {
  if (!/\S/.test(line.text)) return [];
  const parsed = parseRecord(line);
  if (parsed !== 'redirect')
    return 'record' in parsed ? new Meanings(parsed.record, line.number, edition).all() : [parsed];
  edition.omissions.add('redirect', line.number);
  return [];
}
