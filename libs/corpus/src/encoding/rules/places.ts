import type { WordClass } from '../../dictionary/words.js';
import type { Slot } from '../slots.js';
import { parsePattern, type RuleTokens, type Vocabulary } from './patterns.js';

/** Leads from one position in a sentence to another, which may lie outside it. */
type Search = (slots: readonly Slot[], at: number) => number;
/** A number is a fixed distance. */
export type Step = number | Search;

/** How far a search goes. It keeps the cost of a rule independent of the length of the sentence. */
const REACH = 15;
const NOWHERE = -1;
const WANTED = 'a place such as word, previous, next, -2, left(VERB), object or governor';

const NOUNS: WordClass[] = ['NOUN', 'PROPN'];
const GOVERNORS: WordClass[] = [...NOUNS, 'VERB', 'ADJ', 'PRON'];

export function parsePlace(tokens: RuleTokens, vocabulary: Vocabulary): Step {
  if (tokens.accept('word')) return 0;
  const steps = [parseStep(tokens, vocabulary)];
  while (!['is', 'can', 'cannot'].includes(tokens.peek().text)) steps.push(parseStep(tokens, vocabulary));
  return steps.reduce((first, second) => (slots, at) => {
    const between = follow(first, slots, at);
    return between < 0 || between >= slots.length ? NOWHERE : follow(second, slots, between);
  });
}

export function follow(step: Step, slots: readonly Slot[], at: number): number {
  return typeof step === 'number' ? at + step : step(slots, at);
}

function parseStep(tokens: RuleTokens, vocabulary: Vocabulary): Step {
  if (tokens.accept('previous')) return -1;
  if (tokens.accept('next')) return 1;
  if (tokens.accept('object')) return objectOf;
  if (tokens.accept('governor')) return nearest(-1, ({ reading }) => GOVERNORS.includes(reading.wordClass));
  if (/^[-+][1-9]$/.test(tokens.peek().text)) return Number(tokens.next().text);
  const side = tokens.accept('left', 'right') ?? tokens.unexpected(WANTED);
  tokens.expect('(');
  const wanted = !tokens.accept('not');
  const pattern = parsePattern(tokens, vocabulary);
  tokens.expect(')');
  return nearest(side.text.toLowerCase() === 'left' ? -1 : 1, (slot) => pattern.fits(slot) === wanted);
}

function nearest(direction: number, fits: (slot: Slot) => boolean): Step {
  return (slots, from) => {
    for (let at = from + direction; at >= 0 && Math.abs(at - from) <= REACH; at += direction) {
      const slot = slots[at];
      if (!slot) break;
      if (fits(slot)) return at;
    }
    return NOWHERE;
  };
}

/** The last of the first run of nouns; failing that, the last word that could stand for one. */
function objectOf(slots: readonly Slot[], from: number): number {
  let head = NOWHERE;
  let inNouns = false;
  for (let at = from + 1; at <= from + REACH; at++) {
    const slot = slots[at];
    if (!slot) break;
    const { reading, kind, spelling } = slot;
    const { wordClass, form } = reading;
    const joins = spelling.text === '-' || (wordClass === 'PART' && inNouns && /['’]/.test(spelling.text));
    if (kind === 'date' && !inNouns) return at;
    if (NOUNS.includes(wordClass)) [head, inNouns] = [at, true];
    else if (joins) inNouns = false;
    else if (inNouns) break;
    else if (wordClass === 'PRON' && !form.startsWith('poss')) return head === NOWHERE ? at : head;
    else if (wordClass === 'VERB' && at === from + 1) return at;
    else if (wordClass === 'VERB' && slots[head]?.reading.wordClass === 'NUM') break;
    else if (wordClass === 'DET' && head !== NOWHERE && slots[head]?.reading.wordClass !== 'DET') break;
    else if (['DET', 'PRON', 'NUM', 'ADJ', 'ADV', 'SYM', 'VERB', 'X'].includes(wordClass)) head = at;
    else if (!/^["“‘«]$/.test(spelling.text)) break;
  }
  return head;
}
