import { Tokens } from '#core';
import { WORD_CLASSES } from '../../dictionary/words.js';
import type { Statement } from '../../statements.js';
import type { Slot } from '../spelling.js';
import { parsePattern, parseValues, type RuleTokens, type Vocabulary } from './patterns.js';
import { parsePlace } from './places.js';

export interface Rule {
  name: string;
  /** The conditions on the word itself, which are tested once for a spelling and serve as the index. */
  own: ((slot: Slot) => boolean)[];
  context: ((slots: readonly Slot[], at: number) => boolean)[];
  concludes: 'class' | 'form' | 'lemma' | 'feature';
  value: string;
  weight: number;
  /** It counts even where the dictionary does not offer the conclusion. */
  anyway: boolean;
}

/** Every word that a rule applies to pays for its length. */
export const MAX_RULE_LENGTH = 4000;

const PATTERNS = { skip: /\s+/, quoted: /"[^"]+"|"""/, mark: /[()|]/, name: /[^\s()|"]+/ };

/** Throws a `Refusal` that says what was expected. */
export function parseRule({ name, text }: Statement, vocabulary: Vocabulary): Rule {
  const tokens: RuleTokens = new Tokens(text.slice(0, MAX_RULE_LENGTH), PATTERNS, 'invalid-rule');
  if (text.length > MAX_RULE_LENGTH) {
    tokens.refuse(`A rule may have ${MAX_RULE_LENGTH} characters. Move its words to a list.`, tokens.peek());
  }
  const conditions: Pick<Rule, 'own' | 'context'> = { own: [], context: [] };
  tokens.expect('if');
  do {
    const step = parsePlace(tokens, vocabulary);
    const holds = parsePredicate(tokens, vocabulary);
    if (step) conditions.context.push((slots, at) => holds(slotAt(slots, step(slots, at))));
    else conditions.own.push(holds);
  } while (tokens.accept('and'));
  tokens.expect('then');
  const conclusion = parseConclusion(tokens, vocabulary);
  const weight = Number(tokens.peek().text);
  if (!(weight > 0 && weight <= 1)) tokens.unexpected('a weight above 0 and at most 1');
  tokens.next();
  const anyway = ['class', 'feature'].includes(conclusion.concludes) && tokens.accept('anyway') !== undefined;
  if (!tokens.done) tokens.unexpected('the end of the rule');
  return { name, ...conditions, ...conclusion, weight, anyway };
}

/** V8 looks a negative index up as a property, which is many times slower. */
function slotAt(slots: readonly Slot[], at: number): Slot | undefined {
  return at >= 0 && at < slots.length ? slots[at] : undefined;
}

function parsePredicate(tokens: RuleTokens, vocabulary: Vocabulary): (slot: Slot | undefined) => boolean {
  const verb = (tokens.accept('is', 'can', 'cannot') ?? tokens.unexpected('"is", "can be" or "cannot be"')).text;
  const actual = verb.toLowerCase() === 'is';
  if (!actual) tokens.expect('be');
  const negated = actual ? tokens.accept('not') !== undefined : verb.toLowerCase() === 'cannot';
  const { is, canBe } = parsePattern(tokens, vocabulary);
  const test = actual ? is : canBe;
  return negated ? (slot) => !test(slot) : test;
}

function parseConclusion(tokens: RuleTokens, vocabulary: Vocabulary): Pick<Rule, 'concludes' | 'value'> {
  const start = tokens.peek();
  if (WORD_CLASSES.some((each) => each === start.text)) return { concludes: 'class', value: tokens.next().text };
  const concludes = (['form', 'lemma', 'feature'] as const).find((each) => tokens.accept(each));
  if (!concludes) return tokens.unexpected('a word class, form(…), lemma(…) or feature(…)');
  const [value, ...others] = parseValues(concludes, tokens, vocabulary);
  if (value === undefined || others.length > 0)
    tokens.refuse(`Conclude one ${concludes}, in a rule of its own.`, start);
  return { concludes, value };
}
