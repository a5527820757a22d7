import { quoted, Refusal } from '#core';
import { held, type View } from '#ledger';
import type { Reading } from '../dictionary/words.js';
import type { Sentence, Unit } from '../encoding/units.js';
import type { TextRow } from './tables.js';
import { PASSAGE, passageKey, type Passage, type StoredReading, type StoredUnit } from './text.js';

const PASSAGES_AT_ONCE = 16;

/** Its offsets count from the start of its text. */
export interface StoredSentence extends Sentence {
  /** From 1. */
  number: number;
}

export function findText({ sql, revision }: View, name: string): Promise<TextRow | undefined> {
  return sql.first<TextRow>(`select * from texts t where name = $2 and ${held('t')}`, [revision, name]);
}

export async function openStoredText(view: View, name: string): Promise<TextRow> {
  const text = await findText(view, name);
  if (text) return text;
  throw new Refusal('not-found', 'unknown-text', `There is no text ${quoted(name)}. "text list" shows the texts.`);
}

/** By name: all, or those of one variety. */
export function textsAt({ sql, revision }: View, variety?: string): Promise<TextRow[]> {
  const statement = `select * from texts t where ($2::text is null or variety = $2) and ${held('t')} order by name`;
  return sql.rows<TextRow>(statement, [revision, variety]);
}

const PASSAGES = `
  select content from documents d
  where kind = '${PASSAGE}' and owner = $2 and key between $3 and $4 and ${held('d')} order by key`;

/** A text's passages in order: all, or those between two numbers. */
export async function* passagesOf(view: View, text: TextRow, first = 1, last = Infinity): AsyncGenerator<Passage> {
  for (let from = first; from <= last; from += PASSAGES_AT_ONCE) {
    const keys = [from, Math.min(last, from + PASSAGES_AT_ONCE - 1)].map((number) => passageKey(text.name, number));
    const rows = await view.sql.rows<{ content: Passage }>(PASSAGES, [view.revision, text.approver, ...keys]);
    yield* rows.map(({ content }) => content);
    if (rows.length < PASSAGES_AT_ONCE) return;
  }
}

const PASSAGE_RANGE = `
  select min(passage) as first, max(passage) as last from text_sentences s
  where text_id = $2 and sentence between $3 and $4 and ${held('s')}`;

/** The passages that hold the sentences between two numbers. */
export async function* passagesAround(view: View, text: TextRow, from: number, to: number): AsyncGenerator<Passage> {
  const values = [view.revision, text.id, Math.min(from, text.sentences + 1), Math.min(to, text.sentences)];
  const { first, last } = await view.sql.one<{ first: number | null; last: number | null }>(PASSAGE_RANGE, values);
  if (first !== null && last !== null) yield* passagesOf(view, text, first, last);
}

/** A text's sentences as they were encoded: all, or those between two numbers. */
export async function* storedSentences(
  view: View,
  text: TextRow,
  from = 1,
  to = text.sentences,
): AsyncGenerator<StoredSentence> {
  for await (const passage of passagesAround(view, text, from, to)) {
    yield* sentencesIn(passage).filter(({ number }) => from <= number && number <= to);
  }
}

/** The share of a reading served to choose it, and is not kept. */
export function sentencesIn({
  original,
  start: offset,
  firstSentence,
  readings,
  sentences,
}: Passage): StoredSentence[] {
  const chosen = readings.map(unpackReading);
  const spanOf = (start: number, end: number) => ({
    start: offset + start,
    end: offset + end,
    text: original.slice(start, end),
  });
  const unitOf = ([start, end, index, parts]: StoredUnit): Unit => {
    const found = chosen[index];
    if (!found) throw new Error(`A passage has no reading ${index}`);
    return { ...spanOf(start, end), ...found, ...(parts && { parts: parts.map(unitOf) }) };
  };
  return sentences.map(([start, end, units], index) => ({
    number: firstSentence + index,
    ...spanOf(start, end),
    units: units.map(unitOf),
  }));
}

export function unpackReading(stored: StoredReading): Pick<Unit, 'kind' | 'reading' | 'feature'> {
  const [kind, text, lemma, wordClass, form, formCode, root, prefix, ending, features, known, feature] = stored;
  const reading: Reading = { text, lemma, wordClass, form, formCode, root, prefix, ending, features, share: 1, known };
  return { kind, reading, feature };
}
