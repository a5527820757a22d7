import { quoted, type Problem } from '#core';
import type { Placed } from '../statements.js';
import { baseFormOf, formCodeOf } from './forms.js';
import { formIn, misstated, readEach, weightIn, wordClassIn, wordsIn } from './notation.js';
import type { Reading, WordClass } from './words.js';

/** The first that fits is a spelling's shape. No pattern can backtrack more than once over it. */
const SHAPES = {
  address: /^(?:[a-z]+:\/\/.|www\..|[^@\s]+@[\p{L}\d]|[\w.-]+\.(?:com|org|net|edu|gov|html?)$)/iu,
  number: /^[-+.'’]?\p{N}[\p{N}.,:/-]*$/u,
  symbol: /^(?:(?![<>=]{2})(?:[\p{S}%#§‰]|\u200d|\ufe0f)+|[:;=]-?[()DPp/]+)$/u,
  mark: /^[\p{P}\p{S}]+$/u,
  numbered: /^\p{N}/u,
  mixed: /\p{N}/u,
  upper: /^\p{Lu}[^\p{Ll}]+$/u,
  capitalised: /^\p{Lu}/u,
  hyphenated: /.-./u,
  lower: /^/,
};
type Shape = keyof typeof SHAPES;
const SHAPE_NAMES = Object.keys(SHAPES) as Shape[];
/** What holds in any language. */
const PLAIN_CLASSES: Partial<Record<Shape, WordClass>> = { number: 'NUM', symbol: 'SYM', mark: 'PUNCT' };

interface Guess {
  shape: Shape;
  /** For a spelling that is known in other letters: the class that it most often has there. */
  like?: WordClass;
  ending: string;
  lemmaEnding: string;
  outcomes: { wordClass: WordClass; form: string; share: number }[];
}

export function shapeOf(spelling: string): Shape {
  return SHAPE_NAMES.find((name) => SHAPES[name].test(spelling)) ?? 'lower';
}

function readGuess([condition = '', ...outcomes]: string[]): Guess {
  const [, name, like, ending = '', lemmaEnding = ending] =
    /^(\w+)(?: like (\w+)| -(\S+)(?: > -(\S*))?)?$/.exec(condition) ?? [];
  const shape =
    SHAPE_NAMES.find((each) => each === name) ??
    misstated(
      `${quoted(condition)} is no condition. Write one like "lower -ies > -y", with one of the shapes ${SHAPE_NAMES.join(', ')}.`,
    );
  if (outcomes.length === 0) misstated('After a semicolon, give a class and its weight, like "NOUN pl 0.8".');
  return {
    shape,
    like: like ? wordClassIn(like) : undefined,
    ending,
    lemmaEnding,
    outcomes: outcomes.map((outcome) => {
      const [className, ...rest] = wordsIn(outcome);
      const [wordClass, share] = [wordClassIn(className), weightIn(rest.pop())];
      return { wordClass, form: rest.length > 0 ? formIn(wordClass, rest.join(' ')) : baseFormOf(wordClass), share };
    }),
  };
}

/** A reading of which the dictionary has no entry, so that its lemma is its root. */
function unlistedReading(text: string, lemma: string, wordClass: WordClass, form = baseFormOf(wordClass)): Reading {
  const formCode = formCodeOf(wordClass, form);
  return {
    text,
    lemma,
    wordClass,
    form,
    formCode,
    root: lemma,
    prefix: null,
    ending: null,
    features: [],
    share: 1,
    known: false,
  };
}

export class Guesses {
  private readonly guesses: Guess[];

  constructor(statements: readonly Placed[], problems: Problem[]) {
    this.guesses = readEach(statements, 'guess', problems, (_, clauses) => readGuess(clauses)).sort(
      (a, b) => b.ending.length - a.ending.length,
    );
  }

  /** By the rule with the longest ending that leaves a stem. */
  forUnknown(text: string): Reading[] {
    const [shape, lower] = [shapeOf(text), text.toLowerCase()];
    const known = shape in PLAIN_CLASSES;
    const guess = this.guesses.find(
      ({ ending, ...each }) =>
        each.shape === shape &&
        !each.like &&
        lower.endsWith(ending) &&
        (!ending || lower.length > ending.length + Number(shape !== 'numbered')),
    );
    if (!guess) return [{ ...unlistedReading(text, lower, PLAIN_CLASSES[shape] ?? 'X'), known }];
    return guess.outcomes.map(({ wordClass, form, share }) => {
      const word = wordClass === 'PROPN' || shape !== 'capitalised' ? text : lower;
      const inflected = form !== baseFormOf(wordClass);
      const lemma = inflected ? word.slice(0, word.length - guess.ending.length) + guess.lemmaEnding : word;
      return { ...unlistedReading(text, lemma, wordClass, form), share, known };
    });
  }

  /** What else a common word may be when it has capitals, as `Apple` may be a name. */
  forRecased(text: string, usual: Reading): Reading[] {
    const shape = shapeOf(text);
    const guess = this.guesses.find((each) => each.shape === shape && each.like === usual.wordClass);
    return (guess?.outcomes ?? []).map(({ wordClass, form, share }) => {
      const inflected = usual.form !== baseFormOf(usual.wordClass) && formCodeOf(wordClass, usual.form) > 0;
      const lemma = inflected ? text.charAt(0) + usual.lemma.slice(1) : text;
      return { ...unlistedReading(text, lemma, wordClass, inflected ? usual.form : form), share, known: true };
    });
  }
}
