import { readdir, readFile } from 'node:fs/promises';
import { quoted } from '#core';
import { ENGLISH_FOLDER } from '../english.js';
import { wordNetWords } from './wordnet.js';
import { WORD_CLASSES, type Word } from './words.js';

function readWord(line: string, file: string): Word {
  const [text = '', className, frequency, lemma, form, features, root] = line.split('\t');
  const wordClass = WORD_CLASSES.find((each) => each === className);
  if (!wordClass) throw new Error(`${file}: ${quoted(line)} has no word class.`);
  return {
    text,
    wordClass,
    ...(lemma ? { lemma } : {}),
    ...(form ? { form } : {}),
    ...(root ? { root } : {}),
    features: features ? features.split(' ') : [],
    frequency: Number(frequency ?? 0),
  };
}

/** What WordNet lacks or gets wrong: closed classes, irregular forms and informal spellings. */
export async function shippedWords(): Promise<Word[]> {
  const words: Word[] = [];
  for (const file of (await readdir(ENGLISH_FOLDER)).filter((name) => /^words.*\.tsv$/.test(name)).sort()) {
    const [, ...rows] = (await readFile(new URL(file, ENGLISH_FOLDER), 'utf8')).split(/\r?\n/);
    words.push(...rows.filter(Boolean).map((row) => readWord(row, file)));
  }
  return words;
}

export async function englishWords(): Promise<Word[]> {
  return [...(await shippedWords()), ...(await wordNetWords())];
}
