import { EntitySchema } from 'typeorm';
import type { VarietyUid } from '#core';
import { VERSIONED_COLUMNS, type Versioned } from '#ledger';
import type { WordClass } from '../dictionary/words.js';
import type { Unit } from '../encoding/units.js';

const TEXT = { type: 'text', collation: 'C' } as const;
const OPTIONAL_TEXT = { ...TEXT, nullable: true } as const;
const INTEGER = { type: 'integer' } as const;
const VERSIONED_KEY = { ...VERSIONED_COLUMNS, added: { ...VERSIONED_COLUMNS.added, primary: true } } as const;

export interface TextRow extends Versioned {
  /** The paper's `tno`. It lasts until the text is removed. */
  id: number;
  name: string;
  approver: string;
  variety: VarietyUid;
  sentences: number;
  units: number;
  /** The revision of the dictionary that last changed its encoding. */
  dictionary: number;
}

export const Texts = new EntitySchema<TextRow>({
  name: 'texts',
  columns: {
    id: { type: 'bigint', primary: true },
    ...VERSIONED_KEY,
    name: TEXT,
    approver: TEXT,
    variety: TEXT,
    sentences: INTEGER,
    units: INTEGER,
    dictionary: INTEGER,
  },
  indices: [{ name: 'texts_by_name', columns: ['name'] }],
});

/** Sentences count from 1 in their text. Offsets count UTF-16 code units from 0, after any byte-order mark. */
export interface SentenceRow extends Versioned {
  text_id: number;
  sentence: number;
  passage: number;
  start: number;
  stop: number;
  content: string;
}

export const Sentences = new EntitySchema<SentenceRow>({
  name: 'text_sentences',
  columns: {
    text_id: { type: 'bigint', primary: true },
    sentence: { ...INTEGER, primary: true },
    ...VERSIONED_KEY,
    passage: INTEGER,
    start: INTEGER,
    stop: INTEGER,
    content: TEXT,
  },
});

/** What a code stands for. A phrase, a number and a date have a negative `id`, and are their own root. */
interface Coded {
  variety: VarietyUid;
  id: number;
  descr: number;
  lemma: string;
  root: string;
  class: WordClass;
  form: string;
  prefix: string | null;
  ending: string | null;
  feature: string | null;
}

const CODED = {
  variety: TEXT,
  id: INTEGER,
  descr: { type: 'smallint' },
  lemma: TEXT,
  root: TEXT,
  class: TEXT,
  form: TEXT,
  prefix: OPTIONAL_TEXT,
  ending: OPTIONAL_TEXT,
  feature: OPTIONAL_TEXT,
} as const;

/** The paper's `cod_text`. Positions count from 1 in their sentence. */
export interface UnitRow extends Coded, Versioned {
  text_id: number;
  sentence: number;
  position: number;
  start: number;
  stop: number;
  kind: Unit['kind'];
  surface: string;
  /** The surface, as `fold` gives it. */
  folded: string;
  /** False for a guess: a word that the dictionary lacks. */
  known: boolean;
  /** The folded surfaces, lemmas and roots of its tokens, in step, if it has more than one. */
  part_forms: string[] | null;
  part_lemmas: string[] | null;
  part_roots: string[] | null;
}

const PARTS = { ...OPTIONAL_TEXT, array: true } as const;

export const Units = new EntitySchema<UnitRow>({
  name: 'text_units',
  columns: {
    text_id: { type: 'bigint', primary: true },
    sentence: { ...INTEGER, primary: true },
    position: { ...INTEGER, primary: true },
    ...VERSIONED_KEY,
    start: INTEGER,
    stop: INTEGER,
    kind: TEXT,
    surface: TEXT,
    folded: TEXT,
    known: { type: 'boolean' },
    ...CODED,
    part_forms: PARTS,
    part_lemmas: PARTS,
    part_roots: PARTS,
  },
});

export const UNIT_INDEXES = [
  ...['folded', 'lemma', 'root', 'id'].map(
    (key) => `create index text_units_by_${key} on text_units (${key}, variety)`,
  ),
  ...['part_forms', 'part_lemmas', 'part_roots'].map(
    (key) => `create index text_units_by_${key} on text_units using gin (${key}) where ${key} is not null`,
  ),
];

/** Within its variety, a root's code counts up from 1 and a phrase's down from -1. No row ever changes. */
export interface CodeRow {
  variety: VarietyUid;
  code: number;
  spelling: string;
  added: number;
}

export const Codes = new EntitySchema<CodeRow>({
  name: 'lexical_codes',
  columns: { variety: { ...TEXT, primary: true }, code: { ...INTEGER, primary: true }, spelling: TEXT, added: INTEGER },
  indices: [{ name: 'lexical_codes_by_spelling', columns: ['spelling', 'variety'] }],
});

/** The paper's `dictionary`: every unit that the dictionary has listed, or a text has used. */
export interface LexicalUnitRow extends Coded {
  spelling: string;
  /** Whether the dictionary had it when it was last coded. */
  listed: boolean;
}

export const LexicalUnits = new EntitySchema<LexicalUnitRow>({
  name: 'lexical_units',
  columns: {
    ...CODED,
    variety: { ...TEXT, primary: true },
    id: { ...INTEGER, primary: true },
    descr: { ...CODED.descr, primary: true },
    lemma: { ...TEXT, primary: true },
    spelling: { ...TEXT, primary: true },
    listed: { type: 'boolean' },
  },
});

export const LEXICAL_UNIT_INDEXES = ['create index lexical_units_by_spelling on lexical_units (spelling, variety)'];
