import { counted, problem, tidy, type Problem } from '#core';
import { conlluItems, readConllu } from '../conllu/index.js';
import type { SourceFile } from '../reader.js';
import type { Line } from '../text/lines.js';
import { firstLine, openText, type TextFile } from '../text/text-file.js';
import { readRecords } from './records.js';
import type { TaggedWord } from './word.js';

export type { TaggedWord };

type Batches = AsyncGenerator<(TaggedWord | Problem)[]>;

const HEADING = /^(lemma|lexeme|word)s?\t.*\t(tags?|features?|msd)$/i;

/** Reads UniMorph's rows, CoNLL-U or JSON records, whichever the file holds. */
export async function* readTaggedWords(file: SourceFile, encoding?: string): Batches {
  const text = await openText(file, encoding);
  if (/\.(nd)?jsonl?$/i.test(file.path) || /^[[{]/.test(await firstLine(file))) yield* readRecords(text);
  else if (/\.conllu$/i.test(file.path) || (await startsWithToken(text))) yield* readTreebank(text);
  else {
    yield text.warnings;
    for await (const lines of text.lines()) yield lines.flatMap(rowOf);
  }
}

async function startsWithToken(file: TextFile): Promise<boolean> {
  for await (const lines of file.lines()) {
    const first = lines.find(({ text }) => text.trim() !== '' && !text.startsWith('#'));
    if (first) return /^\d[\d.-]*(\t[^\t]+){4}/.test(first.text);
  }
  return false;
}

async function* readTreebank(text: TextFile): Batches {
  for await (const batch of readConllu(text)) {
    yield batch.flatMap<TaggedWord | Problem>((item) => {
      if ('code' in item) return item;
      const words = item.tokens.filter(({ kind }) => kind === 'word');
      return words.map(({ line, form, upos, xpos, feats }) => {
        return { line, text: form, tags: [upos, xpos, ...conlluItems(feats)].filter((tag) => tag !== '_') };
      });
    });
  }
}

/** Spreadsheets quote a cell that holds a semicolon, and pad rows with empty cells. */
function rowOf({ number: line, text }: Line): (TaggedWord | Problem)[] {
  const row = text.trimEnd();
  if (row === '' || /^#[^\t]*$/.test(row) || HEADING.test(row)) return [];
  const cells = row.split('\t').map((cell) => tidy(cell).replace(/^"(.*)"$/, '$1'));
  const [, form = '', tags = ''] = cells;
  if (cells.length === 3) return [{ line, text: form, tags: tags.split(';') }];
  const message = `This line has ${counted(cells.length, 'column')}. Write lemma, form and tags, with a tab between them.`;
  return [problem('wrong-columns', message, { line })];
}
