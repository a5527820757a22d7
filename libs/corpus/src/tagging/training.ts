import { didYouMean, groupBy, problem, quoted, type Problem } from '#core';
import type { ConlluSentence, ConlluToken } from '#formats';
import { WORD_CLASSES, type Reading, type WordClass } from '../dictionary/words.js';
import type { Encoder } from '../encoding/encoder.js';
import { sceneOf } from '../encoding/learned/conditions.js';
import type { LearnedWord, Lessons } from '../encoding/learned/notation.js';
import { formIn } from './morphology.js';
import { learnRules, type Example } from './perceptron.js';
import { wordsIn } from './treebank.js';

/** One occurrence of a word, with what the encoder would make of it if it knew the class. */
interface Use {
  token: ConlluToken;
  wordClass: WordClass;
  reading: Reading | undefined;
}

export function checkClasses(sentences: ConlluSentence[]): Problem[] {
  const words = sentences.flatMap(wordsIn).filter(({ upos }) => upos !== '_');
  if (words.length === 0) {
    return [problem('nothing-to-learn', 'No word has a class in UPOS, the fourth field. Give a tagged file.')];
  }
  const strangers = groupBy(
    words.filter((token) => !classOf(token)),
    ({ upos }) => upos,
  );
  return [...strangers.values()].slice(0, 20).map(([{ upos, line }]) => {
    const advice = didYouMean(upos, WORD_CLASSES) || ` Use one of ${WORD_CLASSES.join(', ')}.`;
    return problem('unknown-word-class', `${quoted(upos)} is no class of Universal Dependencies.${advice}`, { line });
  });
}

/** The encoder must be one that has learned nothing. Each `yield` is a chance to do other work. */
export function* train(newEncoder: () => Encoder, sentences: ConlluSentence[]): Generator<undefined, Lessons> {
  const { examples, words } = yield* observe(newEncoder, sentences);
  return { words, rules: yield* learnRules(examples) };
}

/** The encoder is made here, so that its memory is free again before the rules are learned. */
function* observe(newEncoder: () => Encoder, sentences: ConlluSentence[]) {
  const encoder = newEncoder();
  const examples: Example[] = [];
  const uses: Use[] = [];
  for (const tokens of sentences.map(wordsIn)) {
    const slots = encoder.read(tokens.map(({ form }) => form));
    examples.push({ scene: sceneOf(slots), answers: tokens.map(classOf) });
    tokens.forEach((token, at) => {
      const [wordClass, slot] = [classOf(token), slots[at]];
      if (!wordClass || !slot) return;
      const readings = [slot.reading, ...slot.spelling.readings];
      uses.push({ token, wordClass, reading: readings.find((reading) => reading.wordClass === wordClass) });
    });
    yield;
  }
  const words = groupBy(uses, ({ token, wordClass }) => `${wordClass} ${token.form}`);
  return { words: [...words.values()].flatMap(learnWord), examples };
}

/** A word is learned if the dictionary lacks it in this class, or if one lemma would be right more often. */
function learnWord(uses: [Use, ...Use[]]): LearnedWord[] {
  const [{ token, wordClass, reading }] = uses;
  const given = uses.filter((use) => use.token.lemma !== '_');
  const [commonest] = [...groupBy(given, (use) => use.token.lemma).values()].sort((a, b) => b.length - a.length);
  const right = given.filter((use) => use.reading?.lemma === use.token.lemma).length;
  if (reading?.known && right >= (commonest?.length ?? 0)) return [];
  const lemma = commonest?.[0].token.lemma ?? reading?.lemma ?? token.form;
  return [{ text: token.form, wordClass, lemma, form: formIn(wordClass, (commonest?.[0].token ?? token).feats) }];
}

function classOf({ upos }: ConlluToken): WordClass | null {
  return WORD_CLASSES.find((each) => each === upos) ?? null;
}
