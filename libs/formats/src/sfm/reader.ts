import { Omissions } from '../omissions.js';
import type { Entry, Reader, ReadOptions, SourceFile } from '../reader.js';
import { readSoleFile, soleFile, type Batches } from '../reading.js';
import { firstLine, openText } from '../text/text-file.js';
import { entriesOf } from './entries.js';
import { checkSize, fieldsOf, type Field } from './fields.js';
import { Identifiers } from './identifiers.js';
import { layoutOf } from './layout.js';
import { wordsOf } from './words.js';

const NAME = /\.(sfm|mdf|db|dic|lex)$/i;
const MARKER = /^\\\w[\w-]*(\s|$)/;

export const sfmReader: Reader = {
  formats: ['sfm', 'mdf', 'toolbox'],

  async recognizes(source) {
    const file = soleFile(source, NAME) ?? soleFile(source, /\.txt$/i);
    return file !== undefined && (/\.(sfm|mdf)$/i.test(file.path) || MARKER.test(await firstLine(file)));
  },

  read(source, options) {
    const name = soleFile(source, NAME) ? NAME : /\.txt$/i;
    return readSoleFile(source, name, (file) => readRecords(file, options));
  },
};

async function* readRecords(file: SourceFile, options: ReadOptions): Batches {
  const text = await openText(file, options.encoding);
  yield text.warnings;
  const layout = await layoutOf(text, file.path, options);
  yield layout.warnings;

  const omissions = new Omissions();
  const identifiers = new Identifiers();
  let record: Field[] = [];
  let size = 0;
  const finish = (): Entry[] =>
    entriesOf(wordsOf(record, layout, omissions), layout.vernacular, identifiers, omissions);

  for await (const fields of fieldsOf(text, omissions)) {
    for (const field of fields) {
      if (field.marker === layout.recordMarker) {
        yield finish();
        [record, size] = [[field], field.value.length];
      } else if (record[0]) {
        record.push(field);
        checkSize((size += field.marker.length + field.value.length), record[0].line);
      } else if (!field.marker.startsWith('_'))
        omissions.add(`${field.marker} field before the first record`, field.line);
    }
  }
  yield [...finish(), ...identifiers.warnings(), ...omissions.warnings()];
}
