import { tidy } from '#core';
import type { VarietyNames } from '../reader.js';
import { couldBeWord, hasRole, isLong, partsOf, type Column, type Columns, type Role } from './columns.js';

/** As people, LingPy, EDICTOR and CLDF write them. Of several for one role, the first has it and the rest are metadata. */
const HEADINGS: [Role, string][] = [
  ['language', 'doculect, language, language name, lang, variety, lect, taxon, taxa, language id, dialect'],
  ['code', 'iso, iso code, isocode, iso 639 3, iso639 3, iso639p3code, language code, lang code'],
  ['concept', 'concept, concept name, concepts, gloss, meaning, parameter, concepticon gloss'],
  ['identifier', 'identifier, meaning id, sense id, concept id, conceptid, parameter id, gloss id, glossid'],
  [
    'form',
    'form, word, expression, lexeme, lemma, term, counterpart, value, entry, orthography, translation, ipa, transcription, tokens',
  ],
];
const WORDS = new Set(HEADINGS.flatMap(([, words]) => words.split(', ')));

/** The columns as a table with a row for each form would have them, if the headings are those of such a table. */
export function asLong(headings: string[], wide: Columns, names: VarietyNames): Columns | undefined {
  const parts = headings.map((heading) => partsOf(tidy(heading)));
  const columns = wide.map((column, position) => column && demoted(column, parts[position]?.word ?? ''));
  for (const [role, words] of HEADINGS) {
    if (hasRole(columns, role)) continue;
    const position = words
      .split(', ')
      .map((word) => parts.findIndex((part, index) => part.word === word && !columns[index]?.mapped))
      .find((index) => index >= 0);
    if (position === undefined) continue;
    const language = role === 'concept' ? parts[position]?.language : undefined;
    columns[position] = { role, name: tidy(headings[position] ?? ''), variety: language && names.find(language) };
  }
  return isLong(columns) ? columns : undefined;
}

/** Here `ID` numbers the rows, and a heading such as `LID` or `COG` is not the code of a language. */
function demoted(column: Column, word: string): Column {
  const { role, name, mapped } = column;
  const isField = role === 'identifier' || (role === 'expression' && (couldBeWord(name) || WORDS.has(word)));
  return isField && !mapped ? { role: 'field', name: name.toLowerCase() } : column;
}

/** Whether a heading is one of those that people put over words, without saying in which language. */
export function isGenericHeading(heading: string): boolean {
  const { word } = partsOf(heading);
  return WORDS.has(word) || /^(headword|target|equivalent|synonym|word|translation|front|back)s?$/.test(word);
}
