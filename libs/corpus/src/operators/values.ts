import { formWithCode, type Dictionary, type Reading } from '../dictionary/index.js';

/** A member of the paper's set LEX: a word in one reading and with one feature, or one part of such a unit. */
export type Lexical = WordUnit | { kind: 'root' | 'prefix' | 'ending' | 'feature'; text: string };

export interface WordUnit {
  kind: 'word';
  text: string;
  reading: Reading;
  feature: string | null;
}

/** A string is a member of the set SYNT, such as `past`. */
export type Value = Lexical | string | number | boolean;

export function isLexical(value: Value | undefined): value is Lexical {
  return typeof value === 'object';
}

export function unitsIn(readings: readonly Reading[]): WordUnit[] {
  return readings.flatMap((reading) =>
    (reading.features.length > 0 ? reading.features : [null]).map((feature): WordUnit => ({
      kind: 'word',
      text: reading.text,
      reading,
      feature,
    })),
  );
}

/** The units that have exactly this spelling, the likeliest first. */
export function unitsSpelt(dictionary: Dictionary, text: string): WordUnit[] {
  return unitsIn(dictionary.readingsOf(text).filter((each) => each.text === text && isListed(dictionary, each)));
}

function isListed(dictionary: Dictionary, { text, lemma, formCode }: Reading): boolean {
  return dictionary.unitsOf(lemma).some((each) => each.formCode === formCode && each.text === text);
}

/** All that a bare word may stand for, the likeliest first. */
export function meaningsOf(dictionary: Dictionary, text: string): Lexical[] {
  const words = unitsIn(dictionary.readingsOf(text).filter(({ known }) => known));
  const affixes = (['ending', 'prefix'] as const)
    .filter((kind) => dictionary.codes[kind].has(text))
    .map((kind) => ({ kind, text }));
  const name = dictionary.featureNamed(text);
  const features: Lexical[] = name ? [{ kind: 'feature', text: name }] : [];
  return text === text.toUpperCase() ? [...features, ...words, ...affixes] : [...words, ...affixes, ...features];
}

export function fitsQualifier(dictionary: Dictionary, unit: Lexical, qualifier: string): boolean {
  if (unit.kind !== 'word') return unit.kind === qualifier;
  const { wordClass, form, lemma, formCode } = unit.reading;
  const row = formWithCode(formCode);
  const names = [wordClass, wordClass.toLowerCase(), form, lemma, row?.plainClass, row?.paperClass];
  return (
    names.includes(qualifier) ||
    (qualifier === qualifier.toUpperCase() && unit.feature === dictionary.featureNamed(qualifier))
  );
}

/** What a unit's code is made of, in the order in which units are sorted. */
export function partsOf({ codes }: Dictionary, unit: Lexical) {
  const own = (kind: Lexical['kind']) => (unit.kind === kind ? unit.text : '');
  const word = unit.kind === 'word' ? unit : undefined;
  return {
    root: word?.reading.root ?? own('root'),
    prefix: word?.reading.prefix ?? own('prefix'),
    ending: word?.reading.ending ?? own('ending'),
    form: word?.reading.formCode ?? 0,
    feature: codes.feature.get(word?.feature ?? own('feature')) ?? 0,
  };
}

/** By spelling and not by code, since roots are numbered as they come. */
export function order(dictionary: Dictionary, first: Lexical, second: Lexical): number {
  const [a, b] = [partsOf(dictionary, first), partsOf(dictionary, second)];
  const spelt = (part: 'root' | 'prefix' | 'ending') => Buffer.compare(Buffer.from(a[part]), Buffer.from(b[part]));
  return spelt('root') || spelt('prefix') || spelt('ending') || a.form - b.form || a.feature - b.feature;
}
