import { posix } from 'node:path';
import { problem, quoted, tidy, warning } from '#core';
import type { About, Reader, ReadItem, ReadOptions, Source, SourceFile } from '../reader.js';
import { readFiles, unusedVarieties, type Batches } from '../reading.js';
import { openText } from '../text/text-file.js';
import { yearIn } from '../year.js';
import { parseSynset } from './synsets.js';

const DATA_FILES = ['data.noun', 'data.verb', 'data.adj', 'data.adv'];

/** The lines of the licence begin with two spaces and their number. */
const NO_SYNSET = /^(?: {2}\d|\s*$)/;

const NOTICE_LINES = 200;

/** A Princeton WordNet `dict` folder. Its data files say all that we keep; the indexes only repeat them. */
export const wordnetReader: Reader = {
  formats: ['wordnet'],
  recognizes: (source) => Promise.resolve(DATA_FILES.some((name) => filesNamed(source, name).length > 0)),
  read,
};

async function* read(source: Source, options: ReadOptions): AsyncGenerator<ReadItem> {
  const files = DATA_FILES.flatMap((name) => filesNamed(source, name));
  const missing = DATA_FILES.filter((name) => filesNamed(source, name).length === 0).join(', ');
  const folders = [...new Set(files.map(({ path }) => posix.dirname(path)))];
  if (folders.length === 0) {
    yield problem('no-wordnet-files', `Found none of ${missing}. Give WordNet's "dict" folder.`);
  } else if (folders.length > 1) {
    const examples = folders.slice(0, 2).map(quoted).join(' and ');
    yield problem('several-wordnets', `There are WordNet files in both ${examples}. Import one folder at a time.`);
  } else {
    if (missing) yield warning('wordnet-incomplete', `Found no ${missing}, so only a part of WordNet is read.`);
    yield* unusedVarieties(options);
    yield* readFiles(source, files, (file) => readSynsets(file, options));
  }
}

async function* readSynsets(file: SourceFile, { encoding }: ReadOptions): Batches {
  const text = await openText(file, encoding);
  yield text.warnings;
  let notice: string[] | undefined = [];
  for await (const lines of text.lines()) {
    const synsets = lines.filter((line) => !NO_SYNSET.test(line.text));
    notice?.push(...lines.filter((line) => NO_SYNSET.test(line.text)).map((line) => line.text.replace(/^ *\d*/, '')));
    if (notice && (synsets.length > 0 || notice.length > NOTICE_LINES)) {
      yield [{ about: aboutIn(notice) }];
      notice = undefined;
    }
    yield synsets.map(parseSynset);
  }
}

function aboutIn(notice: string[]): About {
  const credit = notice.map((line) => /^(.{1,200}?) Copyright (\d{4}) by ([^.]+)/.exec(line.trim())).find(Boolean);
  const [, title, year, author] = credit ?? [];
  return { title, author, year: yearIn(year), license: tidy(notice.join(' ')) || undefined };
}

function filesNamed({ files }: Source, name: string): SourceFile[] {
  return files.filter(({ path }) => posix.basename(path).toLowerCase() === name);
}
