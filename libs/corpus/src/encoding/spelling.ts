import type { Reading } from '../dictionary/words.js';
import type { Choice, Unit } from './units.js';

export const SHAPES = ['lower', 'capital', 'upper', 'mixed', 'number', 'year', 'alphanumeric', 'mark'] as const;
export type Shape = (typeof SHAPES)[number];

/** What is known of a word before its neighbours are looked at. */
export interface Spelling {
  text: string;
  folded: string;
  shape: Shape;
  readings: readonly Reading[];
}

/** A word's place on the paper's blackboard. It holds the likeliest reading until one is chosen. */
export interface Slot {
  spelling: Spelling;
  reading: Reading;
  feature: string | null;
  kind: Unit['kind'];
  choices: Choice[] | undefined;
}

export function spellingOf(text: string, readings: readonly Reading[]): Spelling {
  return { text, folded: fold(text), shape: shapeOf(text), readings };
}

export function slotOf(spelling: Spelling, reading: Reading): Slot {
  return { spelling, reading, feature: reading.features[0] ?? null, kind: 'word', choices: undefined };
}

/** Rules see no difference between cases of letters, or between straight and curly apostrophes. */
export function fold(text: string): string {
  return /^[ -~]*$/.test(text) ? text.toLowerCase() : text.normalize().toLowerCase().replaceAll('’', "'");
}

function shapeOf(text: string): Shape {
  if (/^[a-z]+$/.test(text)) return 'lower';
  if (/\p{N}/u.test(text)) {
    if (/\p{L}/u.test(text)) return 'alphanumeric';
    return /^(?:1\d|20)\d\d$/.test(text) ? 'year' : 'number';
  }
  if (!/\p{L}/u.test(text)) return 'mark';
  if (!/\p{Lu}/u.test(text)) return 'lower';
  if (!/\p{Ll}/u.test(text) && text.length > 1) return 'upper';
  return /^\p{Lu}/u.test(text) ? 'capital' : 'mixed';
}
