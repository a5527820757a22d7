import type { Slot } from '../slots.js';

/** A sentence as learned rules see it. `classes` and `forms` are the verdicts of the written rules. */
export interface Scene {
  words: string[];
  shapes: string[];
  /** The classes that the dictionary offers, the likeliest first. */
  offers: string[];
  classes: string[];
  forms: string[];
}

type Condition = (scene: Scene, at: number) => string;

const of =
  (column: keyof Scene, distance: number): Condition =>
  (scene, at) =>
    at + distance < 0 ? '' : (scene[column][at + distance] ?? '');

const ending =
  (length: number, distance = 0): Condition =>
  (scene, at) =>
    of('words', distance)(scene, at).slice(-length);

const all =
  (...conditions: Condition[]): Condition =>
  (scene, at) =>
    conditions.reduce((text, condition, index) => (index ? `${text}/` : '') + condition(scene, at), '');

/** The names are stored in `learned` statements, so one may be added but none may change its meaning. */
export const CONDITIONS = Object.entries<Condition>({
  word: of('words', 0),
  verdict: of('classes', 0),
  'verdict/form': all(of('classes', 0), of('forms', 0)),
  offer: of('offers', 0),
  'word/verdict': all(of('words', 0), of('classes', 0)),
  'word/shape': all(of('words', 0), of('shapes', 0)),
  'shape/offer': all(of('shapes', 0), of('offers', 0)),
  shapes: all(of('shapes', -1), of('shapes', 0), of('shapes', 1)),
  'ending-2': ending(2),
  'ending-3': ending(3),
  'previous-word': of('words', -1),
  'next-word': of('words', 1),
  'word-before-previous': of('words', -2),
  'word-after-next': of('words', 2),
  'previous-classes': all(of('classes', -2), of('classes', -1)),
  'next-classes': all(of('classes', 1), of('classes', 2)),
  'next-offer': all(of('offers', 1), of('forms', 1)),
  'classes-around': all(of('classes', -1), of('classes', 0), of('classes', 1)),
  'previous-class/offer': all(of('classes', -1), of('offers', 0)),
  'previous-class/word': all(of('classes', -1), of('words', 0)),
  'previous-word/verdict': all(of('words', -1), of('classes', 0)),
  'verdict/next-word': all(of('classes', 0), of('words', 1)),
  'word/next-class': all(of('words', 0), of('classes', 1), of('forms', 1)),
  'word/next-classes': all(of('words', 0), of('classes', 1), of('classes', 2)),
  'previous-word/word': all(of('words', -1), of('words', 0)),
  'word/next-word': all(of('words', 0), of('words', 1)),
});

/** Longer words are told apart by their starts. */
const WORD_LENGTH = 40;

export function sceneOf(slots: readonly Slot[]): Scene {
  return {
    words: slots.map(({ spelling }) => spelling.folded.slice(0, WORD_LENGTH)),
    shapes: slots.map(({ spelling }) => spelling.shape),
    offers: slots.map(({ spelling: { readings } }) => {
      const classes = [...new Set(readings.map(({ wordClass }) => wordClass))].slice(0, 3).join('|');
      return readings.some(({ known }) => known) ? classes : `${classes}?`;
    }),
    classes: slots.map(({ reading }) => reading.wordClass),
    forms: slots.map(({ reading }) => reading.form),
  };
}
