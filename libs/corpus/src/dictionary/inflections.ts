import { quoted, type Problem } from '#core';
import type { Placed } from '../statements.js';
import { formIn, keyed, misstated, readEach, weightIn, wordClassIn, wordsIn } from './notation.js';
import type { WordClass } from './words.js';

/** One of the paper's lexical rules. */
export interface Inflection {
  wordClass: WordClass;
  /** The forms that it makes, each with its share of a lemma's uses. */
  forms: Map<string, number>;
  lemmaEnding: string;
  wordEnding: string;
  /** The stem's last letter is written twice. */
  doubles: boolean;
  after?: RegExp;
  /** A spelling that is recognised, but never generated. */
  variant: boolean;
}

const MAX_OPTIONAL_LETTERS = 4;

/** Letters and sets of letters, with no repetition, so that matching is quick whatever an editor writes. */
function stemPattern(alternatives: string[]): RegExp {
  for (const each of alternatives) {
    if (!/^\^?(?:(?:\p{L}|\[\^?\p{L}+\])\??)+$/u.test(each) || each.split('?').length > MAX_OPTIONAL_LETTERS + 1) {
      misstated(
        `${quoted(each)} is no end of a stem. Write letters, [sets] or [^sets], at most ${MAX_OPTIONAL_LETTERS} of them with a ?, and ^ for the start.`,
      );
    }
  }
  return new RegExp(`(?:${alternatives.join('|')})$`, 'iu');
}

function readInflection([head = '', change = '', ...clauses]: string[]): Inflection {
  const [className, ...rest] = wordsIn(head);
  const wordClass = wordClassIn(className);
  const forms = new Map<string, number>();
  do forms.set(formIn(wordClass, rest.shift()), weightIn(rest.shift()));
  while (rest.length > 0);
  const [, lemmaEnding = '', doubles, wordEnding = ''] =
    /^-(\S*) > -(=?)(\S*)$/.exec(change) ??
    misstated(`${quoted(change)} is no change of ending. Write one like -y > -ies.`);
  const { after, variant } = keyed(clauses, 'after', 'variant');
  return {
    wordClass,
    forms,
    lemmaEnding,
    wordEnding,
    doubles: doubles === '=',
    after: after && stemPattern(after),
    variant: !!variant,
  };
}

export function inflect({ lemmaEnding, wordEnding, doubles, after }: Inflection, lemma: string): string | undefined {
  if (!lemma.endsWith(lemmaEnding)) return undefined;
  const stem = lemma.slice(0, lemma.length - lemmaEnding.length);
  return after?.test(stem) === false ? undefined : stem + (doubles ? stem.slice(-1) : '') + wordEnding;
}

/** The lexical rules, which both make forms and recognise them. */
export class Inflections {
  /** The most particular first: by the length of the lemma's ending, then with a condition before without. */
  private readonly rules: Inflection[];
  private readonly byClass = new Map<WordClass, Inflection[]>();

  constructor(statements: readonly Placed[], problems: Problem[]) {
    this.rules = readEach(statements, 'inflection', problems, (_, clauses) => readInflection(clauses)).sort(
      (a, b) => b.lemmaEnding.length - a.lemmaEnding.length || Number(!a.after) - Number(!b.after),
    );
    for (const rule of this.rules) this.byClass.set(rule.wordClass, [...this.of(rule.wordClass), rule]);
  }

  of(wordClass: WordClass): readonly Inflection[] {
    return this.byClass.get(wordClass) ?? [];
  }

  /** The spelling and the share of each form that the rules give a lemma. */
  paradigm(lemma: string, wordClass: WordClass): Map<string, { text: string; share: number }> {
    const made = new Map<string, { text: string; share: number }>();
    for (const rule of this.of(wordClass)) {
      const text = rule.variant ? undefined : inflect(rule, lemma);
      if (text) for (const [form, share] of rule.forms) if (!made.has(form)) made.set(form, { text, share });
    }
    return made;
  }

  /** Each lemma from which some rule would make this spelling. */
  undo(spelling: string, isLemma: (text: string) => boolean): { lemma: string; rule: Inflection }[] {
    const found: { lemma: string; rule: Inflection }[] = [];
    for (const rule of this.rules) {
      if (!spelling.endsWith(rule.wordEnding)) continue;
      const stem = spelling.slice(0, spelling.length - rule.wordEnding.length - Number(rule.doubles));
      const lemma = stem + rule.lemmaEnding;
      if (isLemma(lemma) && inflect(rule, lemma) === spelling) found.push({ lemma, rule });
    }
    return found;
  }
}
