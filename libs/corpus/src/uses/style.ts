import { counted, quoted, Refusal, type AnyIterable } from '#core';
import type { WordClass } from '../dictionary/words.js';
import type { Sentence } from '../encoding/units.js';
import { fold } from '../texts/text.js';
import type { Style, StyleComparison } from './answers.js';
import { byScore } from './keyness.js';
import { jensenShannonDistance, movingTypeTokenRatio, sum, testHomogeneity } from './statistics.js';

const FUNCTION_CLASSES: WordClass[] = ['DET', 'ADP', 'PRON', 'AUX', 'CCONJ', 'SCONJ', 'PART'];
const VERB_CLASSES: WordClass[] = ['VERB', 'AUX'];
const WINDOW = 50;
const MARKERS = 30;
/** In fewer words, chance and subject outweigh style. */
const ENOUGH_WORDS = 1000;

class Tally extends Map<string, number> {
  add(key: string, count = 1): void {
    this.set(key, (this.get(key) ?? 0) + count);
  }

  commonest(): string[] {
    return [...this].sort((a, b) => byScore([a[1], a[0]], [b[1], b[0]])).map(([key]) => key);
  }

  shares(keys = this.commonest(), size = sum(this.values())): Record<string, number> {
    return Object.fromEntries(keys.map((key) => [key, (this.get(key) ?? 0) / size]));
  }
}

/** What is counted in one text. */
export interface Profile extends Omit<Style, 'functionWords'> {
  forms: Tally;
  functionWords: Tally;
}

export async function profileOf(text: string, sentences: AnyIterable<Sentence>): Promise<Profile> {
  const [forms, functionWords, classes, tenses] = [new Tally(), new Tally(), new Tally(), new Tally()];
  const words: string[] = [];
  let [sentenceCount, characters] = [0, 0];
  for await (const { units } of sentences) {
    const tokens = units.flatMap((unit) => unit.parts ?? unit).filter((token) => /[\p{L}\p{N}]/u.test(token.text));
    if (tokens.length > 0) sentenceCount++;
    for (const { text: surface, reading } of tokens) {
      const word = fold(surface);
      words.push(word);
      characters += Array.from(surface.normalize('NFC')).length;
      forms.add(word);
      classes.add(reading.wordClass);
      if (FUNCTION_CLASSES.includes(reading.wordClass)) functionWords.add(word);
      if (VERB_CLASSES.includes(reading.wordClass)) tenses.add(reading.form);
    }
  }
  if (words.length === 0) throw new Refusal('invalid', 'no-words', `${quoted(text)} has no words. Leave it out.`);
  return {
    text,
    sentences: sentenceCount,
    words: words.length,
    sentenceLength: words.length / sentenceCount,
    wordLength: characters / words.length,
    vocabulary: movingTypeTokenRatio(words, WINDOW),
    wordClasses: classes.shares(),
    tenses: tenses.shares(),
    forms,
    functionWords,
  };
}

/** Function words tell writers apart whatever their subject. Where none is known, the commonest words stand in. */
export function compareStyles(profiles: Profile[]): StyleComparison {
  const source = profiles.some(({ functionWords }) => functionWords.size > 0) ? 'functionWords' : 'forms';
  const pooled = new Tally();
  for (const profile of profiles) for (const [word, count] of profile[source]) pooled.add(word, count);
  const markers = pooled.commonest().slice(0, MARKERS);

  const rows = profiles.map((profile) => {
    const counts = markers.map((word) => profile[source].get(word) ?? 0);
    return { text: profile.text, counts: [...counts, profile.words - sum(counts)] };
  });
  const distances = rows.flatMap((one, index) =>
    rows.slice(index + 1).map((other) => ({
      between: [one.text, other.text],
      distance: jensenShannonDistance(one.counts, other.counts),
    })),
  );
  const warnings = profiles
    .filter(({ words }) => words < ENOUGH_WORDS)
    .map(({ text, words }) => `${quoted(text)} has ${counted(words, 'word')}`)
    .map((size) => `${size}. Figures from fewer than ${counted(ENOUGH_WORDS, 'word')} are unreliable.`);
  const texts = profiles.map(({ forms, functionWords, ...style }) => ({
    ...style,
    functionWords: { forms, functionWords }[source].shares(markers, style.words),
  }));
  return { texts, distances, homogeneity: testHomogeneity(rows.map(({ counts }) => counts)), warnings };
}
