import type { WordClass } from '#core';
import type { Parameters } from '../parameters.js';
import { sql, type Fragment } from '../query/sql.js';
import { assertions } from './relations.js';

// PanLex names its classes and attributes by expressions of a few artificial varieties. A store has word classes and
// variables instead, so those expressions are made up here, with negative IDs that no stored thing can have.

export const CONTEXT = 'HasContext';
export const IDENTIFIER = 'identifier';
const PART_OF_SPEECH = 'PartOfSpeechProperty';
const PRAGMATICS = 'pragmatics(icl>linguistics>thing)';
const ETYMOLOGY = 'etymology(icl>linguistics>thing)';

/** PanLex has no class for `misc`. */
const CLASSES: Record<Exclude<WordClass, 'misc'>, [superclass: string, name: string]> = {
  noun: [PART_OF_SPEECH, 'Noun'],
  verb: [PART_OF_SPEECH, 'Verbal'],
  adjv: [PART_OF_SPEECH, 'Adjectival'],
  advb: [PART_OF_SPEECH, 'Adverbial'],
  name: [PART_OF_SPEECH, 'ProperNoun'],
  pron: [PART_OF_SPEECH, 'Pronominal'],
  vpar: [PART_OF_SPEECH, 'VerbalParticle'],
  auxv: [PART_OF_SPEECH, 'Auxiliary'],
  detr: [PART_OF_SPEECH, 'Determiner'],
  prep: [PART_OF_SPEECH, 'Preposition'],
  post: [PART_OF_SPEECH, 'Postposition'],
  conj: [PART_OF_SPEECH, 'Conjunction'],
  ijec: [PART_OF_SPEECH, 'Interjection'],
  affx: ['Morpheme', 'Affix'],
};

/** Any other variable is an attribute of its own name. */
const ATTRIBUTES = {
  gram: 'LinguisticProperty',
  phon: 'phonemicRep',
  pron: 'phonemicRep',
  dial: 'Dialect',
  class: 'Class',
  pos: PART_OF_SPEECH,
  POS: PART_OF_SPEECH,
  morph: 'hasMorphologicalConstituent',
  orth: 'OrthographicSystem',
  literal: 'literalTranslation',
  prag: PRAGMATICS,
  etym: ETYMOLOGY,
};

const USUAL_VARIETY = 'art-303';
const OTHER_VARIETIES = {
  [CONTEXT]: 'art-300',
  [IDENTIFIER]: 'art-301',
  [PRAGMATICS]: 'art-253',
  [ETYMOLOGY]: 'art-253',
};
export const VOCABULARY_VARIETIES = [...new Set([...Object.values(OTHER_VARIETIES), USUAL_VARIETY])];

function entryOf(table: object, key: Fragment): Fragment {
  return sql`(${JSON.stringify(table)}::jsonb -> ${key})`;
}

/** From the text alone, so it is the same in every store. 48 bits stay exact in JSON. */
export function termId(text: Fragment | string): Fragment {
  return sql`(-1 - ('x' || left(md5(${text}::text), 12))::bit(48)::bigint)`;
}

export function classOf(wordClass: Fragment): { superclass: Fragment; name: Fragment } {
  const entry = entryOf(CLASSES, wordClass);
  return { superclass: sql`(${entry} ->> 0)`, name: sql`(${entry} ->> 1)` };
}

export function attributeOf(variable: Fragment): Fragment {
  return sql`coalesce(${entryOf(ATTRIBUTES, variable)} #>> '{}', ${variable})`;
}

const FIXED_TERMS = [CONTEXT, IDENTIFIER, ...Object.values(CLASSES).flat(), ...Object.values(ATTRIBUTES)];

/** In the shape of `expressions`. PanLex's own terms are ASCII, for which this is the whole of degradation. */
export const TERMS = sql`
  select ${termId(sql`t.text`)} as id,
         coalesce(${entryOf(OTHER_VARIETIES, sql`t.text`)} #>> '{}', ${USUAL_VARIETY}) collate "C" as variety, t.text,
         regexp_replace(lower(normalize(t.text, nfkd) collate "default"), '[^[:alnum:]]', '', 'g') collate "C" as degraded
  from (select unnest(${FIXED_TERMS}::text[]) as text
        union select ${attributeOf(sql`m.variable`)} from (select distinct variable from (${assertions('metadatum')}) m) m) t`;

/** The vocabulary answers only when it is asked for by ID or variety, and so stays out of searches and counts. */
export function asksForVocabulary({ id, langvar, uid }: Parameters): boolean {
  const given = [id, langvar, uid].flat();
  return given.some(
    (value) =>
      ['string', 'number'].includes(typeof value) &&
      (Number(value) < 0 || VOCABULARY_VARIETIES.includes(String(value))),
  );
}
