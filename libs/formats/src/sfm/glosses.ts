import { tidy, type Denotation, type MeaningContent, type Metadatum, type VarietyText, type VarietyUid } from '#core';
import type { Omissions } from '../omissions.js';

/** What Toolbox and LIFT, which share one model of a dictionary, say about a sense in other languages. */
export interface Glossing {
  glosses: VarietyText[];
  /** Headwords of the reverse index. */
  reversals: VarietyText[];
  definitions: VarietyText[];
  /** A definition in a headword's own language explains it, however short, and is no synonym. */
  vernaculars: VarietyUid[];
}

export interface Equivalents {
  denotations: Denotation[];
  definitions: VarietyText[];
  /** For the headword: glosses that are not words of any language. */
  metadata: Metadatum[];
}

const MOST_WORDS = { gloss: 5, definition: 3 };
const LONGEST = { expression: 200, domain: 500, variable: 200, value: 20_000 };

const ASIDE = /\([^()]*\)|‹[^‹›]*›/g;
const NOT_IN_EXPRESSIONS = /[[\](){}‹›<>/,;:~=+*"“”]|\.\.\.|…/;
/** `$loc.dem`, `3sg`, `PRIV.ADVZ`, `CLF.strip`. */
const GRAMMATICAL = /^\$|^[123](?:sg|du|pl|SG|DU|PL)\b|^[123]?\p{Lu}{2,}\.\S|\S\.\p{Lu}{2,}$/u;

/** Sorts glosses into expressions and definitions. Where a language has no gloss, a plain definition stands for one. */
export function equivalentsOf({ glosses, reversals, definitions, vernaculars }: Glossing): Equivalents {
  const found: Equivalents = { denotations: [], definitions: [...definitions], metadata: [] };
  for (const { variety, text } of glosses.flatMap(alternatives)) {
    if (GRAMMATICAL.test(text)) {
      found.metadata.push({ variable: 'gloss', value: text });
      continue;
    }
    const gloss = withSpaces(text);
    const expressions = expressionsIn(gloss, MOST_WORDS.gloss);
    found.denotations.push(...expressions.map((expression) => ({ variety, text: expression })));
    if (expressions[0] !== gloss) found.definitions.push({ variety, text: gloss });
  }
  for (const { variety, text } of reversals.flatMap(alternatives)) {
    // `*` keeps a word out of the index, and an inverted heading such as "fish, k.o." is no translation.
    const heading = withSpaces(text);
    if (isPlain(heading, MOST_WORDS.gloss) && !GRAMMATICAL.test(text))
      found.denotations.push({ variety, text: heading });
    else if (text !== '*') found.metadata.push({ variable: 'reversal', value: text });
  }
  const glossed = new Set([...vernaculars, ...found.denotations.map(({ variety }) => variety)]);
  for (const { variety, text } of definitions.filter((each) => !glossed.has(each.variety)).flatMap(alternatives)) {
    for (const expression of expressionsIn(text, MOST_WORDS.definition)) {
      if (!expression.includes('.')) found.denotations.push({ variety, text: expression });
    }
  }
  return found;
}

/** Splits at the semicolons that are outside brackets. */
function alternatives({ variety, text }: VarietyText): VarietyText[] {
  const parts = text.length > LONGEST.value ? [text] : (text.match(/(?:\([^()]*\)|\[[^[\]]*\]|[^;])+/g) ?? []);
  return parts.map((part) => ({ variety, text: tidy(part) })).filter((part) => part.text);
}

/** An interlinear gloss may hold no space, so `be.raw` and `be_raw` are written for "be raw". `k.o.` is not such. */
function withSpaces(gloss: string): string {
  const isJoined = /^[\p{L}\p{M}'-]+(?:\.[\p{L}\p{M}'-]+)+$/u.test(gloss.slice(0, LONGEST.expression));
  const hasInitials = /(?:^|\.)\p{L}\.\p{L}(?:\.|$)/u.test(gloss);
  return tidy(gloss.replace(isJoined && !hasInitials ? /\./g : /_/g, ' ')) || gloss;
}

/** All the items of a list such as "bush, jungle (dense)", or none if any is more than a plain expression. */
function expressionsIn(text: string, mostWords: number): string[] {
  const items = text
    .replace(ASIDE, '')
    .split(/,(?!\d)/, 20)
    .map(tidy);
  if (items.length === 1) return items.filter((item) => isPlain(item, mostWords));
  return items.every((item) => isPlain(item, MOST_WORDS.definition) && !item.includes('.')) ? items : [];
}

function isPlain(text: string, mostWords: number): boolean {
  if (text.length > LONGEST.expression || NOT_IN_EXPRESSIONS.test(text)) return false;
  return /[\p{L}\p{N}]/u.test(text) && text.split(' ').length <= mostWords;
}

function distinct<T>(items: T[], keyOf: (item: T) => string): T[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}

/** Says nothing twice, and counts as left out the notes that are too long to store. */
export function compact(meaning: MeaningContent, line: number, omissions: Omissions): MeaningContent {
  const fits = (text: string, longest: number): boolean => {
    // The limits count characters, of which some take two units of a string.
    const fitting = text.length <= longest || Array.from(text.slice(0, 2 * longest + 1)).length <= longest;
    if (!fitting) omissions.add('field too long to store', line);
    return fitting;
  };
  const once = <T extends VarietyText>(texts: T[] = []): T[] => distinct(texts, ({ variety, text }) => variety + text);
  const denotations = once(meaning.denotations).map(({ variety, text, wordClasses = [], metadata = [] }) => {
    const kept = distinct(metadata, ({ variable, value }) => `${variable}\n${value}`).filter(
      ({ variable, value }) => fits(value, LONGEST.value) && fits(variable, LONGEST.variable),
    );
    return {
      variety,
      text,
      ...(wordClasses.length > 0 && { wordClasses: [...new Set(wordClasses)] }),
      ...(kept.length > 0 && { metadata: kept }),
    };
  });
  const definitions = once(meaning.definitions).filter(({ text }) => fits(text, LONGEST.value));
  const domains = once(meaning.domains).filter(({ text }) => fits(text, LONGEST.domain));
  return {
    ...(meaning.identifier !== undefined && { identifier: meaning.identifier }),
    denotations,
    ...(definitions.length > 0 && { definitions }),
    ...(domains.length > 0 && { domains }),
  };
}
