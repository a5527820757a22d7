import { MAX_LENGTHS, tidy, type Denotation, type Metadatum, type VarietyText, type VarietyUid } from '#core';
import { equivalentsInDefinition, equivalentsInTranslation, type Equivalents } from './equivalents.js';

/** What Toolbox and LIFT, which share one model of a dictionary, say about a sense in other languages. */
export interface Glossing {
  glosses: VarietyText[];
  /** Headwords of the reverse index. */
  reversals: VarietyText[];
  definitions: VarietyText[];
  /** A definition in a headword's own language explains it, however short, and is no synonym. */
  vernaculars: VarietyUid[];
}

export interface SortedGlosses {
  denotations: Denotation[];
  definitions: VarietyText[];
  /** For the headword: glosses that are not words of any language. */
  metadata: Metadatum[];
}

/** `$loc.dem`, `3sg`, `PRIV.ADVZ`, `CLF.strip`. */
const GRAMMATICAL = /^\$|^[123](?:sg|du|pl|SG|DU|PL)\b|^[123]?\p{Lu}{2,}\.\S|\S\.\p{Lu}{2,}$/u;
/** An interlinear gloss joins morphemes or choices, as in `he+PST` and `fur/feather`, and is then no one word. */
const INTERLINEAR = /[/:+*…]|\.\.\./;

/** Sorts glosses into expressions and definitions. Where a language has no gloss, a plain definition stands for one. */
export function sortGlosses({ glosses, reversals, definitions, vernaculars }: Glossing): SortedGlosses {
  const found: SortedGlosses = { denotations: [], definitions: [...definitions], metadata: [] };
  for (const { variety, text } of glosses.flatMap(alternatives)) {
    if (GRAMMATICAL.test(text)) {
      found.metadata.push({ variable: 'gloss', value: text });
      continue;
    }
    const gloss = withSpaces(text);
    const { expressions, explains } = equivalentsInGloss(gloss);
    found.denotations.push(...expressions.map((expression) => ({ variety, text: expression })));
    if (explains) found.definitions.push({ variety, text: gloss });
  }
  for (const { variety, text } of reversals.flatMap(alternatives)) {
    // `*` keeps a word out of the index, and an inverted heading such as "fish, k.o." is no translation.
    const heading = withSpaces(text);
    if (equivalentsInGloss(heading).expressions[0] === heading && !GRAMMATICAL.test(text))
      found.denotations.push({ variety, text: heading });
    else if (text !== '*') found.metadata.push({ variable: 'reversal', value: text });
  }
  const glossed = new Set([...vernaculars, ...found.denotations.map(({ variety }) => variety)]);
  for (const { variety, text } of definitions.filter((each) => !glossed.has(each.variety)).flatMap(alternatives)) {
    for (const expression of equivalentsInDefinition(text).expressions) {
      if (!expression.includes('.')) found.denotations.push({ variety, text: expression });
    }
  }
  return found;
}

function equivalentsInGloss(gloss: string): Equivalents {
  return INTERLINEAR.test(gloss) ? equivalentsInDefinition(gloss) : equivalentsInTranslation(gloss);
}

/** Splits at the semicolons that are outside brackets. */
function alternatives({ variety, text }: VarietyText): VarietyText[] {
  const parts = text.length > MAX_LENGTHS.definition ? [text] : (text.match(/(?:\([^()]*\)|\[[^[\]]*\]|[^;])+/g) ?? []);
  return parts.map((part) => ({ variety, text: tidy(part) })).filter((part) => part.text);
}

/** An interlinear gloss may hold no space, so `be.raw` and `be_raw` are written for "be raw". `k.o.` is not such. */
function withSpaces(gloss: string): string {
  const isJoined = /^[\p{L}\p{M}'-]+(?:\.[\p{L}\p{M}'-]+)+$/u.test(gloss.slice(0, MAX_LENGTHS.expression));
  const hasInitials = /(?:^|\.)\p{L}\.\p{L}(?:\.|$)/u.test(gloss);
  return tidy(gloss.replace(isJoined && !hasInitials ? /\./g : /_/g, ' ')) || gloss;
}
