import { didYouMean, problem, quoted, type Problem } from '#core';
import { WORD_CLASSES } from '../dictionary/words.js';
import type { Placed } from '../statements.js';
import { keyOf, SHAPE_NAMES, type Pattern } from './patterns.js';

const LISTS = ['particle', 'link', 'joiner', 'conjunction', 'possessive', 'numeral'] as const;
const FEATURE_LISTS = ['title', 'suffix', 'given', 'infix', 'head', 'opener', 'nest'] as const;
const ROLES = [...LISTS, ...FEATURE_LISTS, 'capitalized', 'names', 'months', 'date', 'context', 'hint'];
const MAX_PATTERN_LENGTH = 8;
const MAX_PATTERNS = 500;

export interface Context {
  feature: string;
  before: Pattern;
  after: Pattern;
}

/** What the `phrase` statements say. Their notation is explained in english/phrases.rules. */
export interface Grammar {
  lists: Record<(typeof LISTS)[number], Set<string>>;
  /** The feature that each word gives a name. */
  features: Record<(typeof FEATURE_LISTS)[number], Map<string, string>>;
  capitalized: Set<string>;
  names: string[];
  months: Map<string, number>;
  /** The longest first. */
  dates: { feature: string; pattern: Pattern }[];
  context: Context[];
  hint: Context[];
}

type Complain = (message: string) => void;

export function readGrammar(statements: readonly Placed[]): { grammar: Grammar; problems: Problem[] } {
  const grammar: Grammar = {
    lists: Object.fromEntries(LISTS.map((role) => [role, new Set()])) as Grammar['lists'],
    features: Object.fromEntries(FEATURE_LISTS.map((role) => [role, new Map()])) as Grammar['features'],
    capitalized: new Set(),
    names: [],
    months: new Map(),
    dates: [],
    context: [],
    hint: [],
  };
  const problems: Problem[] = [];
  const features = statements.filter(({ kind }) => kind === 'feature').map(({ name }) => name);
  // By name, so that the order in which they were stored cannot decide between two of them.
  const own = statements.filter(({ kind }) => kind === 'phrase').sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const { name, text, place } of own) {
    declare(grammar, text.split(' '), features, (message) =>
      problems.push(problem('invalid-phrase', `phrase ${name}: ${message}`, place)),
    );
  }
  grammar.dates.sort((a, b) => b.pattern.length - a.pattern.length);
  return { grammar, problems };
}

function declare(grammar: Grammar, [role = '', ...words]: string[], features: string[], complain: Complain): void {
  const isAmong = (known: readonly string[], what: string) => (word: string) => {
    if (!known.includes(word)) complain(`${quoted(word)} is no ${what}.${didYouMean(word, known)}`);
    return known.includes(word);
  };
  if (!isAmong(ROLES, `role of a phrase (${ROLES.join(', ')})`)(role)) return;
  const isFeature = isAmong(features, 'declared semantic feature');
  const [list, featureList] = [LISTS.find((each) => each === role), FEATURE_LISTS.find((each) => each === role)];
  const [feature = '', ...rest] = words;

  if (list) for (const word of words) grammar.lists[list].add(keyOf(word));
  else if (role === 'names') grammar.names.push(...words.filter(isFeature));
  else if (role === 'capitalized') {
    for (const wordClass of words.filter(isAmong(WORD_CLASSES, 'word class'))) grammar.capitalized.add(wordClass);
  } else if (role === 'months') {
    alternatives(words).forEach((names, index) => {
      for (const name of names) grammar.months.set(keyOf(name), index + 1);
    });
  } else if (!isFeature(feature)) return;
  else if (featureList) for (const word of rest) grammar.features[featureList].set(keyOf(word), feature);
  else {
    for (const written of alternatives(rest)) {
      const pattern = written.map((word) =>
        /^[A-Z_]{3,}$/.test(word) && isAmong(SHAPE_NAMES, 'shape')(word) ? word : keyOf(word),
      );
      addPattern(grammar, role, feature, pattern, complain);
    }
  }
}

function addPattern(grammar: Grammar, role: string, feature: string, pattern: Pattern, complain: Complain): void {
  const gap = pattern.indexOf('_');
  const contexts = role === 'hint' ? grammar.hint : grammar.context;
  if (pattern.length === 0 || pattern.length > MAX_PATTERN_LENGTH) {
    complain(`A pattern has from 1 to ${MAX_PATTERN_LENGTH} words. Separate patterns with |.`);
  } else if (grammar.dates.length + grammar.context.length + grammar.hint.length >= MAX_PATTERNS) {
    complain(`A variety may have ${MAX_PATTERNS} patterns of phrases. Remove some.`);
  } else if (role === 'date') grammar.dates.push({ feature, pattern });
  else if (gap < 0) complain(`${quoted(pattern.join(' '))} does not say where the name stands. Mark that with _.`);
  else contexts.push({ feature, before: pattern.slice(0, gap), after: pattern.slice(gap + 1) });
}

function alternatives(words: string[]): string[][] {
  return words
    .join(' ')
    .split('|')
    .map((each) => each.split(' ').filter(Boolean));
}
