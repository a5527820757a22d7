import { codingOf } from '../codes/coding.js';
import type { Dictionary } from '../dictionary/words.js';
import type { Sentence, Token, Unit } from '../encoding/units.js';
import type { Passage, StoredReading, StoredUnit } from './text.js';

/** With a new word for every other character, the encoding of so many still fits into an event. */
export const PASSAGE_LENGTH = 8000;

/** Where a passage may end, the best first: a paragraph, a sentence that no abbreviation ends, a line, a word. */
const BREAKS = [
  /(?:\r\n|\n|\r(?!\n))[ \t]*(?:\r\n?|\n)/g,
  /(?:\p{Ll}{5}\.|[!?])["”’)]*\s(?=\p{Lu})|[。！？।]/gu,
  /[.!?]["”’)]*(?:\r\n?|\n)/g,
  /\r\n?|\n/g,
  /\s/g,
];

/** Cuts a text into stretches that join to give it again. No dictionary has a say, so they never move. */
export function cutText(text: string): string[] {
  const stretches: string[] = [];
  let start = 0;
  while (text.length - start > PASSAGE_LENGTH) {
    const window = text.slice(start, start + PASSAGE_LENGTH);
    const ends = BREAKS.map((pattern) => [...window.matchAll(pattern)].at(-1)).map((last) =>
      last ? last.index + last[0].length : 0,
    );
    const end = ends.find((each) => each > PASSAGE_LENGTH / 8) ?? window.replace(/[\uD800-\uDBFF]$/, '').length;
    stretches.push(window.slice(0, end));
    start += end;
  }
  return [...stretches, text.slice(start)];
}

export function packSentences(dictionary: Dictionary, encoded: Sentence[]): Pick<Passage, 'readings' | 'sentences'> {
  const readings: StoredReading[] = [];
  const indexes = new Map<string, number>();
  const pack = ({ start, end, reading, feature }: Token, kind?: Unit['kind']): [number, number, number] => {
    const { text, lemma, wordClass, form, formCode, root, prefix, ending, features, known } = reading;
    const { affixes, descr } = codingOf(dictionary, reading, feature);
    const stored: StoredReading = [
      ...([kind ?? 'word', text, lemma, wordClass, form, formCode, root, prefix, ending, features, known] as const),
      ...([feature, kind ? affixes : null, descr] as const),
    ];
    const key = JSON.stringify(stored);
    const index = indexes.get(key) ?? readings.push(stored) - 1;
    indexes.set(key, index);
    return [start, end, index];
  };
  const packUnit = (unit: Unit): StoredUnit =>
    unit.parts ? [...pack(unit, unit.kind), unit.parts.map((part) => pack(part))] : pack(unit, unit.kind);
  return { readings, sentences: encoded.map(({ start, end, units }) => [start, end, units.map(packUnit)]) };
}
