import { didYouMean, quoted, Tokens, type Token } from '#core';
import { FORM_NAMES } from '../../dictionary/forms.js';
import { WORD_CLASSES, type Dictionary, type Reading } from '../../dictionary/words.js';
import type { Slot } from '../slots.js';
import { fold, SHAPES } from '../spelling.js';

export class RuleTokens extends Tokens<'quoted' | 'mark' | 'name'> {
  /** It must be one line, so that a column is an offset into it. */
  constructor(readonly source: string) {
    super(source, { skip: /\s+/, quoted: /"""|"[^"]+"/, mark: /[()|]/, name: /[^\s()|"]+/ }, 'invalid-rule');
  }
}

/** What the names in a rule refer to. */
export interface Vocabulary {
  lists: ReadonlyMap<string, string[]>;
  dictionary: Dictionary;
  /** The patterns so far, by their text. Rules that use the same one share its answers. */
  patterns: Map<string, Pattern>;
}

/** Whether a word fits, if it is given this reading. With `possible`, any feature of the reading counts. */
type Test = (slot: Slot, reading: Reading, possible: boolean) => boolean;

export class Pattern {
  private readonly number: number;

  constructor(
    private readonly all: Vocabulary['patterns'],
    private readonly test: (slot: Slot) => boolean,
    private readonly fitsNothing: boolean,
  ) {
    this.number = all.size;
  }

  fits(slot: Slot | undefined): boolean {
    if (slot === undefined) return this.fitsNothing;
    const tried = (slot.tried ??= new Uint8Array(this.all.size));
    return (tried[this.number] ||= this.test(slot) ? 1 : 2) === 1;
  }
}

const KINDS = ['word', 'phrase', 'number', 'date'];
const ENDS = ['and', 'then', '|', ')', ''];

const TESTS: Record<string, (values: string[], vocabulary: Vocabulary) => Test> = {
  spelling: spelled,
  lemma: (values) => {
    const lemmas = new Set(values.flatMap((value) => [value, fold(value)]));
    return (_, { lemma }) => lemmas.has(lemma);
  },
  root: (values) => (_, reading) => values.includes(reading.root),
  form: (values) => (_, reading) => values.includes(reading.form),
  shape: (values) => (slot) => values.includes(slot.spelling.shape),
  kind: (values) => (slot) => values.includes(slot.kind),
  ending: (values) => {
    const endings = values.map(fold);
    return ({ spelling }) => endings.some((ending) => spelling.folded.endsWith(ending));
  },
  feature: (values, { dictionary }) => {
    const answers = new Map<string, boolean>();
    const fits = (feature: string) => {
      const answer = answers.get(feature) ?? values.some((general) => dictionary.isA(feature, general));
      answers.set(feature, answer);
      return answer;
    };
    return ({ feature }, { features }, possible) =>
      possible ? features.some(fits) : feature !== null && fits(feature);
  },
};

/** With `possible`, it tests every reading of a word. */
export function parsePattern(tokens: RuleTokens, vocabulary: Vocabulary, possible = false): Pattern {
  const start = tokens.peek().column;
  const alternatives: Test[] = [];
  let nothing = false;
  do {
    if (tokens.accept('nothing')) nothing = true;
    else {
      const tests = [parseTest(tokens, vocabulary)];
      while (!ENDS.includes(tokens.peek().text)) tests.push(parseTest(tokens, vocabulary));
      alternatives.push(tests.reduce((a, b) => (slot, reading, any) => a(slot, reading, any) && b(slot, reading, any)));
    }
  } while (tokens.accept('|'));
  const [first = () => false, ...others] = alternatives;
  const test = others.reduce((a, b) => (slot, reading, any) => a(slot, reading, any) || b(slot, reading, any), first);
  const fits = (slot: Slot) =>
    possible ? slot.spelling.readings.some((reading) => test(slot, reading, true)) : test(slot, slot.reading, false);
  const { patterns } = vocabulary;
  const key = `${possible} ${tokens.source.slice(start - 1, tokens.peek().column - 1).trim()}`;
  const pattern = patterns.get(key) ?? new Pattern(patterns, fits, nothing);
  patterns.set(key, pattern);
  return pattern;
}

/** Reads the bracket after the name of a test, and refuses a value that no word could have. */
export function parseValues(test: string, tokens: RuleTokens, vocabulary: Vocabulary): string[] {
  const { dictionary } = vocabulary;
  const features = [...dictionary.codes.feature.keys()];
  const allowed: readonly string[] | undefined = {
    shape: SHAPES,
    kind: KINDS,
    form: [...FORM_NAMES],
    feature: features,
  }[test];
  const values: string[] = [];
  tokens.expect('(');
  do {
    const token = tokens.peek().kind === 'quoted' ? tokens.next() : tokens.take('name', `a ${test}`);
    for (const word of wordsOf(token, tokens, vocabulary)) {
      const value = test === 'feature' ? (dictionary.featureNamed(word) ?? word) : word;
      // In quotes, a form is an inflection of the variety's own paradigms, such as "N;PL".
      if (allowed && !allowed.includes(value) && !(test === 'form' && token.kind === 'quoted')) {
        tokens.refuse(`${quoted(word)} is no ${test}.${didYouMean(word, allowed)}`, token);
      }
      values.push(value);
    }
  } while (!tokens.accept(')'));
  return values;
}

function parseTest(tokens: RuleTokens, vocabulary: Vocabulary): Test {
  const { kind, text } = tokens.peek();
  if (kind === 'quoted' || text.startsWith('@')) return spelled(wordsOf(tokens.next(), tokens, vocabulary));
  if (tokens.accept('unknown')) return (_, { known }) => !known;
  const token = tokens.take('name', 'a word class, a word in quotes or a test such as lemma(be)');
  const wordClass = WORD_CLASSES.find((each) => each === text);
  if (wordClass) return (_, reading) => reading.wordClass === wordClass;
  const build = Object.hasOwn(TESTS, text) ? TESTS[text] : undefined;
  if (build) return build(parseValues(text, tokens, vocabulary), vocabulary);
  const advice = didYouMean(text, [...WORD_CLASSES, ...Object.keys(TESTS)]) || ' Put a word in quotes.';
  return tokens.refuse(`${quoted(text)} is neither a word class nor a test.${advice}`, token);
}

function wordsOf(token: Token, tokens: RuleTokens, { lists }: Vocabulary): string[] {
  if (token.kind === 'quoted') return [token.text.slice(1, -1)];
  if (!/^@./.test(token.text)) return [token.text];
  const name = token.text.slice(1);
  return lists.get(name) ?? tokens.refuse(`There is no list ${quoted(name)}.${didYouMean(name, lists.keys())}`, token);
}

function spelled(values: string[]): Test {
  const words = new Set(values.map(fold));
  return ({ spelling }) => words.has(spelling.folded);
}
