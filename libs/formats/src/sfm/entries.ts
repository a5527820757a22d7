import type { Denotation, MeaningContent, VarietyText, VarietyUid } from '#core';
import { compact } from '../compact.js';
import { sortGlosses } from '../glossing.js';
import type { Omissions } from '../omissions.js';
import type { Entry } from '../reader.js';
import { classify } from '../word-classes.js';
import { checkSize } from './fields.js';
import type { Identifiers } from './identifiers.js';
import type { TextRole } from './markers.js';
import { isGlossed, type Level, type Word } from './words.js';

/** One meaning for each sense of a record's words. */
export function entriesOf(
  [headword, ...subentries]: Word[],
  vernacular: VarietyUid,
  identifiers: Identifiers,
  omissions: Omissions,
): Entry[] {
  if (!headword) return [];
  // FieldWorks lists a word's compounds as bare subentries, and gives each a record of its own.
  const described = subentries.filter(({ senses }) => senses.length > 0);
  for (const { lexeme, head, senses } of subentries) {
    const value = [lexeme, ...head.metadata.map((each) => each.value), ...head.texts.map(({ text }) => text)];
    if (senses.length === 0) headword.head.metadata.push({ variable: 'subentry', value: value.join(' — ') });
  }

  let size = 0;
  return [headword, ...described].flatMap((word) => {
    const senses = word.senses.length > 0 ? word.senses : [word.head];
    if (!word.lexeme && !word.citation) {
      if (senses.some(isGlossed)) omissions.add('record without a headword', word.head.line);
      return [];
    }
    const names = identifiers.of(word, senses, headword);
    return senses.map((sense, index) => {
      const meaning = meaningOf(word, sense, vernacular);
      if (word !== headword && headword.lexeme) {
        meaning.denotations[0]?.metadata?.push({ variable: 'main-entry', value: headword.lexeme });
      }
      // Each sense repeats the fields of its word, so a record can grow far beyond its size in the file.
      checkSize((size += JSON.stringify(meaning).length), headword.head.line);
      const line = index === 0 ? word.head.line : sense.line;
      return { line, ...compact({ identifier: names[index], ...meaning }, line, omissions) };
    });
  });
}

function meaningOf({ lexeme, citation }: Word, sense: Level, variety: VarietyUid): MeaningContent {
  const levels = [sense.parent?.parent, sense.parent, sense].flatMap((level) => level ?? []);
  // A gloss above the numbered senses is a meaning of its own, and only its domains pass down to them.
  const texts = (kind: TextRole['kind'], from = [sense]): VarietyText[] =>
    from
      .flatMap((level) => level.texts.filter((each) => each.kind === kind))
      .map(({ variety, text }) => ({ variety, text }));
  const { denotations, definitions, metadata } = sortGlosses({
    glosses: texts('gloss'),
    reversals: texts('reversal'),
    definitions: texts('definition'),
    vernaculars: [variety],
  });

  const lexemes = citation && lexeme && citation !== lexeme ? [{ variable: 'lexeme', value: lexeme }] : [];
  const headword: Denotation = {
    variety,
    text: citation ?? lexeme,
    metadata: [...lexemes, ...levels.flatMap((level) => level.metadata), ...metadata],
  };
  for (const label of levels.findLast(({ classes }) => classes.length > 0)?.classes ?? []) classify(headword, label);
  const domains = texts('domain', levels).flatMap(({ variety, text }) =>
    text.split(';').flatMap((part) => (part.trim() ? { variety, text: part.trim() } : [])),
  );
  return { denotations: [headword, ...denotations], definitions, domains };
}
