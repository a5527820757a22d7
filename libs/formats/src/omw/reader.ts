import { posix } from 'node:path';
import type { Reader, ReadOptions, Source, SourceFile } from '../reader.js';
import { readFiles, unreadable, type Batches } from '../reading.js';
import { leadingLines } from '../text/leading-lines.js';
import { openText } from '../text/text-file.js';
import { Rows } from './rows.js';

const ROW = /^\d{8}-[a-z] *\t *(?:[\w-]+:)?(?:lemma|def|exe)[\t:]/;
const LANGUAGE_IN_NAME = /^wn-[a-z]+-([\w-]+)\.tab/i;
const LINES_OF_COMMENT = 50;

/** The tab files of the Open Multilingual Wordnet. Those of one folder share their synsets, and so their meanings. */
export const omwReader: Reader = {
  formats: ['omw'],
  async recognizes(source) {
    const [file] = tabFilesIn(source);
    const lines = file ? await leadingLines(file, LINES_OF_COMMENT) : [];
    return ROW.test(lines.find(({ text }) => !text.startsWith('#'))?.text ?? '');
  },
  read: (source, options) => readFiles(source, tabFilesIn(source), (file) => readRows(source, file, options)),
};

function tabFilesIn({ files }: Source): SourceFile[] {
  return files.length === 1 ? files : files.filter(({ path }) => /\.tab$/i.test(path));
}

async function* readRows(source: Source, file: SourceFile, options: ReadOptions): Batches {
  const alone = tabFilesIn(source).length === 1;
  if (!alone && options.varieties?.length) {
    throw unreadable('not-one-file', '--varieties names the language of one wordnet. Import each file by itself.');
  }
  const text = await openText(file, options.encoding);
  yield text.warnings;
  const rows = new Rows(options, LANGUAGE_IN_NAME.exec(posix.basename(file.path))?.[1]);
  for await (const lines of text.lines()) {
    // No one title or licence speaks for several wordnets.
    yield lines.flatMap((line) => rows.read(line)).filter((item) => alone || !('about' in item));
  }
  yield rows.omissions.warnings();
}
