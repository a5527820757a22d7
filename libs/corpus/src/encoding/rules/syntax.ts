import { WORD_CLASSES } from '../../dictionary/words.js';
import type { Statement } from '../../statements.js';
import { parsePattern, parseValues, RuleTokens, type Pattern, type Vocabulary } from './patterns.js';
import { parsePlace, type Step } from './places.js';

export interface Condition {
  step: Step;
  pattern: Pattern;
  /** False if it is negated. */
  wanted: boolean;
}

export interface Rule {
  name: string;
  /** The conditions on the word itself, which are tested once for a spelling and serve as the index. */
  own: Condition[];
  context: Condition[];
  concludes: 'class' | 'form' | 'lemma' | 'feature';
  value: string;
  weight: number;
  /** It counts even where the dictionary does not offer the conclusion. */
  anyway: boolean;
}

/** Every word that a rule applies to pays for its length. */
export const MAX_RULE_LENGTH = 4000;

/** Throws a `Refusal` that says what was expected. */
export function parseRule({ name, text }: Statement, vocabulary: Vocabulary): Rule {
  const tokens: RuleTokens = new RuleTokens(text.slice(0, MAX_RULE_LENGTH).replace(/\s/g, ' '));
  if (text.length > MAX_RULE_LENGTH) {
    tokens.refuse(`A rule may have ${MAX_RULE_LENGTH} characters. Move its words to a list.`, tokens.peek());
  }
  const conditions: Pick<Rule, 'own' | 'context'> = { own: [], context: [] };
  tokens.expect('if');
  do {
    const condition = parseCondition(tokens, vocabulary);
    conditions[condition.step === 0 ? 'own' : 'context'].push(condition);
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

function parseCondition(tokens: RuleTokens, vocabulary: Vocabulary): Condition {
  const step = parsePlace(tokens, vocabulary);
  const verb = (tokens.accept('is', 'can', 'cannot') ?? tokens.unexpected('"is", "can be" or "cannot be"')).text;
  const actual = verb.toLowerCase() === 'is';
  if (!actual) tokens.expect('be');
  const negated = actual ? tokens.accept('not') !== undefined : verb.toLowerCase() === 'cannot';
  return { step, pattern: parsePattern(tokens, vocabulary, !actual), wanted: !negated };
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
