import type { VarietyUid } from '#core';
import type { WordClass } from '../dictionary/words.js';
import type { Unit } from '../encoding/units.js';

/** The names of their kinds of document. */
export const TEXT = 'text';
export const PASSAGE = 'passage';

export interface Text {
  name: string;
  variety: VarietyUid;
  /** With the mark, what it takes to give the file's bytes back. */
  encoding: string;
  byteOrderMark: boolean;
  sha256: string;
  passages: number;
  sentences: number;
  units: number;
  /** The revision of the dictionary that last changed its encoding. */
  dictionary: number;
}

/** A stretch of a text that is encoded by itself, and is small enough for one event. */
export interface Passage {
  text: string;
  variety: VarietyUid;
  /** From 1. */
  number: number;
  start: number;
  firstSentence: number;
  original: string;
  /** The revision of the dictionary that encoded it. */
  dictionary: number;
  /** Each reading that it uses, once. */
  readings: StoredReading[];
  sentences: [start: number, end: number, units: StoredUnit[]][];
}

/** `affixes` is the part of the `id` that is not the root’s code. A token within a larger unit has no code. */
export type StoredReading = [
  kind: Unit['kind'],
  text: string,
  lemma: string,
  wordClass: WordClass,
  form: string,
  formCode: number,
  root: string,
  prefix: string | null,
  ending: string | null,
  features: string[],
  known: boolean,
  feature: string | null,
  affixes: number | null,
  descr: number,
];

/** Its offsets count from the start of its passage. */
export type StoredUnit = [start: number, end: number, reading: number, parts?: StoredUnit[]];

/** A name holds no slash, and the keys of a text's passages sort in their order. */
export function passageKey(text: string, number: number): string {
  return `${text}/${String(number).padStart(6, '0')}`;
}

/** An index cannot hold a spelling of any length. No word of a dictionary is cut. */
export const LONGEST_KEY = 200;

export function indexed(spelling: string): string {
  return spelling.length <= LONGEST_KEY ? spelling : Array.from(spelling).slice(0, LONGEST_KEY).join('');
}

/** The spelling under which a form is searched for. */
export function fold(surface: string): string {
  return indexed(surface.toLowerCase().replace(/\s+/g, ' ').normalize('NFC'));
}
