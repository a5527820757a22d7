import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { MeaningContent, WordClass } from '#core';
import { pick, seeded } from './random.js';

// The proportions of WordNet 3.1.
export const WORDNET_MEANINGS = 117_791;
const DENOTATIONS_PER_MEANING = 1.76;
const SHARE_OF_WORDS_USED_BEFORE = 0.29;
const WORDS_PER_DEFINITION = 12;
const CLASSES: WordClass[] = ['noun', 'noun', 'noun', 'noun', 'noun', 'noun', 'noun', 'verb', 'adjv', 'advb'];

/** A word is used again only this soon, so that words are no more ambiguous in a large source than in a small one. */
const RECENT_USES = 300;
const DEFINING_WORDS = 50_000;

const LATIN = `afr cat ces cym dan deu est eus fin fra gle glg hau hrv hun ind isl ita lit mlt nld nob pol por ron slk slv
  som spa swe swh tgl tur vie yor zul`;
const SCRIPTS = [
  { languages: LATIN, consonants: 'bdfghklmnprstv', vowels: 'aeiou' },
  { languages: 'bel bul kaz mkd rus ukr', consonants: 'бвдзклмнпрстфх', vowels: 'аеоуя' },
];
const VARIETIES = SCRIPTS.flatMap(({ languages, consonants, vowels }) => {
  const syllables = Array.from(consonants).flatMap((consonant) => Array.from(vowels, (vowel) => consonant + vowel));
  return languages.split(/\s+/).map((language) => ({ uid: `${language}-000`, syllables }));
});

/**
 * Meanings of WordNet's shape in made-up words, each in a pair of varieties. They are the same at every reading, and
 * fewer are the beginning of more. In the revised edition, every hundredth has another first word and definition.
 */
export function generated(count: number, edition: 'first' | 'revised' = 'first'): Iterable<MeaningContent> {
  return { [Symbol.iterator]: () => generate(count, edition === 'revised') };
}

export async function writeMeanings(path: string, meanings: Iterable<MeaningContent>): Promise<string> {
  function* chunks() {
    const lines: string[] = [];
    for (const meaning of meanings)
      if (lines.push(`${JSON.stringify(meaning)}\n`) === 1000) yield lines.splice(0).join('');
    yield lines.join('');
  }
  await pipeline(chunks(), createWriteStream(path));
  return path;
}

function* generate(count: number, revised: boolean): Generator<MeaningContent> {
  const random = seeded(3);
  const vocabularies = VARIETIES.map(({ uid, syllables }) => new Vocabulary(uid, syllables, random));
  for (let number = 1; number <= count; number++) {
    const [own, other] = [pick(vocabularies, random()), pick(vocabularies, random())];
    const wordClasses = [pick(CLASSES, random())];
    const mark = revised && number % 100 === 0 ? `${own.syllables.slice(0, 2).join('')} ` : '';
    const denotations = [{ variety: own.uid, text: mark + own.word(), wordClasses }];
    while (random() > 1 / DENOTATIONS_PER_MEANING) {
      const vocabulary = denotations.length % 2 === 0 ? own : other;
      denotations.push({ variety: vocabulary.uid, text: vocabulary.word(), wordClasses });
    }
    const definitions = [{ variety: own.uid, text: mark + own.definition() }];
    yield { identifier: `${String(number).padStart(8, '0')}-g`, denotations, definitions };
  }
}

class Vocabulary {
  private readonly recent: string[] = [];
  private uses = 0;

  constructor(
    readonly uid: string,
    readonly syllables: string[],
    private readonly random: () => number,
  ) {}

  word(): string {
    const { recent, random, syllables } = this;
    const isOld = recent.length > 0 && random() < SHARE_OF_WORDS_USED_BEFORE;
    const word = isOld ? pick(recent, random()) : this.spell(random() * syllables.length ** (4 + random() * 2));
    return (recent[this.uses++ % RECENT_USES] = word);
  }

  /** Its words follow Zipf's law, and the common ones are short. */
  definition(): string {
    const length = 1 + Math.floor(this.random() * (2 * WORDS_PER_DEFINITION - 1));
    return Array.from({ length }, () => this.spell(20 * Math.floor(DEFINING_WORDS ** this.random()))).join(' ');
  }

  private spell(number: number): string {
    const { syllables } = this;
    let word = '';
    for (let rest = Math.floor(number) + 1; rest > 0; rest = Math.floor(rest / syllables.length)) {
      word += syllables[rest % syllables.length] ?? '';
    }
    return word;
  }
}
