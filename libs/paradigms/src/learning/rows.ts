import { codePointName, counted, problem, quoted, Refusal, tidy, unstorableCharacter, warning } from '#core';
import { isError, MAX_LENGTHS, type Problem } from '#core';
import { openSource, openText } from '#formats';
import { partOfSpeech, spelled, UNKNOWN_PART } from './tags.js';

/** A file's rows are held in memory, since those of one lemma may stand anywhere. */
export const TABLE_LIMITS = {
  bytes: 256 * 2 ** 20,
  rows: 3_000_000,
  questions: 100_000,
  questionBytes: 16 * 2 ** 20,
  errors: 1000,
};

const LONGEST = { lemma: MAX_LENGTHS.expression, form: MAX_LENGTHS.expression, tags: 200 };
const HEADING = /^(lemma|lexeme|word)s?\t(.*\t)?(tags?|features?|msd)$/i;

export interface Row {
  line: number;
  lemma: string;
  form: string;
  tags: string;
}

export interface Layout {
  /** Whether rows have a form. Where none is needed, a line may have one all the same. */
  forms: boolean;
  mostRows: number;
  encoding?: string;
}

/** Reads `lemma⇥form⇥tags`, or `lemma⇥tags`. It refuses a file that cannot be read to its end. */
export async function readRows(upload: { path: string; name: string }, layout: Layout) {
  const source = await openSource(upload.path, upload.name);
  try {
    const [file, second] = source.files;
    if (!file || second) {
      throw new Refusal('invalid', 'not-one-file', `Give one file of rows; this holds ${source.files.length}.`);
    }
    const text = await openText(file, layout.encoding);
    const { rows, problems } = await parseRows(text.lines(), layout);
    return { rows, problems: [...text.warnings, ...problems] };
  } finally {
    await source.close();
  }
}

async function parseRows(batches: AsyncIterable<{ number: number; text: string }[]>, layout: Layout) {
  const rows: Row[] = [];
  const problems: Problem[] = [];
  for await (const lines of batches) {
    for (const { number: line, text } of lines) {
      const cells = cellsOf(text);
      const isComment = cells.length === 1 && text.startsWith('#');
      if (cells.length === 0 || isComment || HEADING.test(cells.join('\t'))) continue;
      const read = rowOf(cells, line, layout);
      if ('code' in read) problems.push(read);
      else rows.push(read);
      if (problems.length === TABLE_LIMITS.errors) {
        const stop = warning('too-many-problems', `Stopped after ${counted(problems.length, 'error')}.`);
        Refusal.throwIfAny('invalid', [...problems, stop]);
      }
    }
    if (rows.length > layout.mostRows) {
      const message = `A file may have up to ${counted(layout.mostRows, 'row')}. Give it in parts.`;
      throw new Refusal('too-large', 'too-many-rows', message);
    }
  }
  if (rows.length === 0 && !problems.some(isError)) {
    problems.push(problem('no-entries', 'The file has no rows. Check that it is the right one.'));
  }
  return { rows, problems };
}

/** Spreadsheets quote a cell that holds a semicolon, and pad rows with empty cells. */
function cellsOf(text: string): string[] {
  const unquoted = (cell: string) => /^"((?:[^"]|"")*)"$/.exec(cell)?.[1]?.replaceAll('""', '"') ?? cell;
  const cells = text.split('\t').map((cell) => tidy(unquoted(cell.trim())));
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
}

function rowOf(cells: string[], line: number, { forms }: Layout): Row | Problem {
  const refuse = (code: string, message: string) => problem(code, message, { line });
  const columns = forms ? (['lemma', 'form', 'tags'] as const) : (['lemma', 'tags'] as const);
  const order = `Write ${columns.join(', then a tab, then ')}.`;
  if (cells.length < columns.length || cells.length > 3) {
    return refuse('wrong-columns', `This line has ${counted(cells.length, 'column')}. ${order}`);
  }
  const [lemma = '', middle = ''] = cells;
  const row = { line, lemma, form: forms ? middle : '', tags: spelled(cells.at(-1) ?? '') };
  for (const column of columns) {
    const text = row[column];
    if (text === '') return refuse('empty-column', `This line has no ${column}. Fill that in, or remove the line.`);
    if (text.length > LONGEST[column]) {
      return refuse('text-too-long', `${quoted(text)} is longer than ${LONGEST[column]} characters. Shorten it.`);
    }
    const character = unstorableCharacter(text);
    if (character) return refuse('invalid-character', `${quoted(text)} holds ${codePointName(character)}. Remove it.`);
  }
  const misplaced = row.tags.includes(';') ? undefined : cells.slice(0, -1).find(looksLikeTags);
  if (misplaced) return refuse('wrong-columns', `The tags ${quoted(misplaced)} must come last. ${order}`);
  return row;
}

function looksLikeTags(text: string): boolean {
  return text.includes(';') && partOfSpeech(text) !== UNKNOWN_PART;
}
