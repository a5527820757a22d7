import type { Denotation, Metadatum } from '#core';
import type { Omissions } from '../omissions.js';
import type { Entry } from '../reader.js';
import { classify, nearestWordClass } from '../word-classes.js';
import type { Cursor } from './cursor.js';

/** What the attributes were called as variables in 2012. Any other keeps its name. */
const VARIABLES = new Map([
  ['LinguisticProperty', 'gram'],
  ['phonemicRep', 'phon'],
  ['Dialect', 'dial'],
  ['Class', 'class'],
  ['PartOfSpeechProperty', 'pos'],
  ['hasMorphologicalConstituent', 'morph'],
  ['OrthographicSystem', 'orth'],
  ['literalTranslation', 'literal'],
  ['pragmatics(icl>linguistics>thing)', 'prag'],
  ['etymology(icl>linguistics>thing)', 'etym'],
]);

/** One meaning of the later generation: from its `mn` to the next, or to an empty line. */
export function parseTagged(cursor: Cursor, omissions: Omissions): Entry {
  const opening = cursor.take('mn');
  if (opening !== 'mn')
    throw cursor.fault('Each meaning must begin with "mn". Add it, or remove the empty line above.');
  const entry: Entry = { line: cursor.line, denotations: [] };
  const ofMeaning: Metadatum[] = [];
  while (cursor.upcoming !== undefined && cursor.upcoming !== 'mn') {
    const keyword = cursor.take('a keyword');
    if (keyword === 'dn') entry.denotations.push(cursor.varietyText());
    else if (keyword === 'df') (entry.definitions ??= []).push(cursor.varietyText());
    else if (/^m(cs[12]|pp)$/.test(keyword)) ofMeaning.push(...describeMeaning(entry, keyword, cursor));
    else if (/^d(cs[12]|pp)$/.test(keyword)) describeDenotation(entry.denotations.at(-1), keyword, cursor);
    else throw cursor.unknownKeyword(keyword, 'mn, dn, df, mcs1, mcs2, mpp, dcs1, dcs2 or dpp');
  }

  const [headword] = entry.denotations;
  for (const metadatum of ofMeaning) {
    if (headword) (headword.metadata ??= []).push(metadatum);
    else omissions.add('class or property of a meaning with no expression', entry.line);
  }
  return entry;
}

/** Gives back what has no place on a meaning. */
function describeMeaning(entry: Entry, keyword: string, cursor: Cursor): Metadatum[] {
  const { text: name } = cursor.varietyText();
  if (keyword === 'mcs1') return [metadatum('Class', name)];
  if (keyword === 'mcs2') {
    const category = cursor.varietyText();
    if (name !== 'HasContext') return [metadatum(name, category.text)];
    (entry.domains ??= []).push(category);
  } else {
    const value = cursor.take('a value');
    if (name !== 'identifier' || entry.identifier !== undefined) return [metadatum(name, value)];
    entry.identifier = value;
  }
  return [];
}

function describeDenotation(denotation: Denotation | undefined, keyword: string, cursor: Cursor): void {
  if (!denotation) throw cursor.fault('This line describes an expression, but no "dn" comes before it. Move it.');
  const { text } = cursor.varietyText();
  const [name, value] =
    keyword === 'dcs1'
      ? ['Class', text]
      : [text, keyword === 'dpp' ? cursor.take('a value') : cursor.varietyText().text];
  const wordClass = nearestWordClass(value.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '));
  const isWordClass = name === 'PartOfSpeechProperty' || (name === 'Morpheme' && wordClass === 'affx');
  if (keyword === 'dcs2' && isWordClass) classify(denotation, value, wordClass);
  else (denotation.metadata ??= []).push(metadatum(name, value));
}

function metadatum(name: string, value: string): Metadatum {
  return { variable: VARIABLES.get(name) ?? name, value };
}
