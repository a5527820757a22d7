import type { Problem } from '#core';
import type { Dictionary } from '../dictionary/words.js';
import type { Token, Unit } from '../encoding/units.js';
import type { Placed } from '../statements.js';
import { readGrammar, type Grammar } from './grammar.js';
import { merge, spell } from './merge.js';
import { Names } from './names.js';
import { keyOf, matches } from './patterns.js';
import { nestPlaces } from './places.js';

export interface Phrases {
  /** Makes the units of a sentence whose tokens have their word classes. Every token is in exactly one. */
  group: (tokens: Token[]) => Unit[];
  problems: Problem[];
}

export function compilePhrases(dictionary: Dictionary, statements: readonly Placed[]): Phrases {
  const { grammar, problems } = readGrammar(statements);
  return { group: (tokens) => nestPlaces(group(tokens, grammar, dictionary), grammar), problems };
}

function group(tokens: Token[], grammar: Grammar, dictionary: Dictionary): Unit[] {
  const hasDigits = tokens.map(({ text }) => text >= '0' && text < ':');
  // Every date has a number among its first three tokens, which spares most tokens the patterns.
  const dateAt = (index: number) =>
    hasDigits[index] || hasDigits[index + 1] || hasDigits[index + 2] ? findDate(tokens, index, grammar) : undefined;
  const names = new Names(grammar, dictionary, tokens, (index) => dateAt(index) !== undefined);
  const units: Unit[] = [];
  let start = 0;
  const take = (kind: Unit['kind'], end: number, feature: string | null) => {
    units.push(merge(kind, tokens.slice(start, end), feature));
    start = end;
  };
  for (let token = tokens[0]; token; token = tokens[start]) {
    const date = dateAt(start);
    const nameEnd = date ? start : names.endOf(start);
    if (date) take('date', start + date.pattern.length, date.feature);
    else if (nameEnd > start)
      take('phrase', nameEnd, names.featureOf(start, nameEnd, spell(tokens.slice(start, nameEnd))));
    else if (token.reading.wordClass === 'NUM') {
      take('number', numberEnd(tokens, start, grammar), token.reading.features[0] ?? null);
    } else {
      units.push(isUnit(token) ? token : { ...token, kind: 'word' });
      start++;
    }
  }
  return units;
}

function isUnit(token: Token): token is Unit {
  return 'kind' in token;
}

function findDate(tokens: Token[], start: number, { dates, months }: Grammar) {
  const date = dates.find(({ pattern }) => matches(pattern, tokens, start, months));
  if (!date) return undefined;
  const end = start + date.pattern.length;
  const counts = tokens[end]?.reading.wordClass === 'NOUN' && tokens[end].reading.form === 'pl';
  const isAmount = date.pattern.length === 1 && (counts || /^\p{Sc}$/u.test(tokens[start - 1]?.text ?? ''));
  // As in "these 3 may fail".
  const isVerb = ({ text, reading }: Token) => months.has(text) && /^(AUX|VERB)$/.test(reading.wordClass);
  return isAmount || (date.pattern.length === 2 && tokens.slice(start, end).some(isVerb)) ? undefined : date;
}

/** `two hundred`, `twenty-one`, `3.5 million`; but `1914-18` is two numbers. */
function numberEnd(tokens: Token[], start: number, { lists }: Grammar): number {
  const isNumeral = (index: number) => lists.numeral.has(keyOf(tokens[index]?.text ?? ''));
  let end = start + 1;
  while (isNumeral(end) || (tokens[end]?.text === '-' && isNumeral(end - 1) && isNumeral(end + 1))) end++;
  return end;
}
