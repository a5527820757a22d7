import { counted, Refusal, type VarietyUid, type WordClass as LexiconClass } from '#core';
import type { Transaction } from '#database';
import { held } from '#ledger';
import { WORD_CLASSES, WORD_VARIABLES, wordsOf, type Word, type WordClass } from '../dictionary/index.js';

/** A dictionary is held in memory, and the background thread has 300 MB. */
export const MAX_WORDS = 500_000;

const DENOTATIONS = `
  select text, string_agg(concat_ws(E'\\t', variable, value), E'\\n') filter (where kind <> 'denotation') as notes
  from assertions a
  where variety = $2 and ${held('a')}
    and (kind in ('denotation', 'wordClass') or kind = 'metadatum' and variable = any($3))
  group by meaning, text order by meaning, text`;

const FORMS = `
  select distinct lemma, inflection, text from forms f where variety = $2 and ${held('f')} order by 1, 2, 3`;

/** UniMorph's tags for a part of speech, besides those of Universal Dependencies. */
const TAGS = new Map<string, WordClass>([
  ['N', 'NOUN'],
  ['V', 'VERB'],
  ['V.PTCP', 'VERB'],
  ['PRO', 'PRON'],
  ['ART', 'DET'],
  ...WORD_CLASSES.map((each) => [each, each] as const),
]);

/** What every approver says of a variety's words at a revision: its denotations, and the forms of its paradigms. */
export async function loadWords(sql: Transaction, revision: number, variety: VarietyUid): Promise<Word[]> {
  const words: Word[] = [];
  const add = (word: Word) => {
    if (words.push(word) <= MAX_WORDS) return;
    const message = `${variety} has more than ${counted(MAX_WORDS, 'sense and form', 'senses and forms')}`;
    throw new Refusal('too-large', 'dictionary-too-large', `${message}, which is the most that can encode a text.`);
  };

  const unclassed = new Map<string, Word>();
  const lists = new Map<string, string[]>();
  type Row = { text: string; notes: string | null };
  await sql.run(`set local work_mem = '96MB'`);
  for await (const rows of sql.cursor<Row>(DENOTATIONS, [revision, variety, WORD_VARIABLES])) {
    for (const { text, notes } of rows) {
      const metadata = (notes?.split('\n') ?? [])
        .map((note) => note.split('\t'))
        .map(([variable = '', value = '']) => ({ variable, value }));
      const wordClasses = metadata.flatMap(({ variable, value }) => (variable === '' ? (value as LexiconClass) : []));
      if (wordClasses.length > 0 && wordClasses.every((each) => each === 'affx')) continue;
      for (const word of wordsOf({ text, wordClasses, metadata })) {
        // Few lists of features differ, so words share them.
        const key = word.features.join();
        word.features = lists.get(key) ?? word.features;
        lists.set(key, word.features);
        if (notes === null && unclassed.size <= MAX_WORDS) unclassed.set(text, word);
        else add(word);
      }
    }
  }

  let lemmas: Map<string, Word> | undefined;
  type Form = { lemma: string; inflection: string; text: string };
  for await (const rows of sql.cursor<Form>(FORMS, [revision, variety])) {
    lemmas ??= new Map(words.toReversed().map((word) => [word.text, word]));
    for (const { lemma, inflection, text } of rows) {
      const entry = lemmas.get(lemma);
      const wordClass =
        inflection
          .split(';')
          .map((tag) => TAGS.get(tag))
          .find(Boolean) ??
        entry?.wordClass ??
        'X';
      const features = entry?.wordClass === wordClass ? entry.features : [];
      add({ text, lemma, form: inflection, wordClass, features, frequency: 0 });
    }
  }

  // A word list that gives no classes adds its new words, and no doubt about the others.
  if (unclassed.size > 0) for (const { text } of words) unclassed.delete(text);
  for (const word of unclassed.values()) add(word);
  return words;
}
