import { tidy } from '#core';
import { reversed, sharedBeginning, sharedEnding } from '../likeness.js';
import type { Cell } from './cells.js';
import { Evidence, type Example } from './evidence.js';
import { Inquiry } from './inquiry.js';
import type { LetterModel } from './letter-model.js';
import { leaders, normalized, type Votes } from './votes.js';

export type { Example };

export interface Guess {
  form: string;
  /** From 0 to 1: about how often such a guess is right. */
  confidence: number;
}

/** How much each line of evidence counts. They are the same for every language. */
const WEIGHTS = {
  /** More, the more forms the cell has: a long shared ending then tends to be the same word in a compound. */
  ending: (forms: number) => 0.2 + (0.5 * forms) / (forms + 500),
  endingByPlaces: 0.3,
  shape: 0.3,
  bothEnds: 0.1,
  bothEndsInShape: 0.3,
  relatives: 0.9,
  /** More, the fewer forms the cell has of its own. */
  proportion: (forms: number) => 0.2 + 1.4 / (1 + forms),
  neighbours: 0.5,
  spelling: 0.22,
  spellingInCell: 0.14,
  /** For each letter, since a letter model favours short words. */
  length: 0.2,
  /** For each run of three letters that the lemma lacks and its known forms have. */
  ownStem: 0.45,
};

/** A share of the votes below this is little better than none. */
const NEGLIGIBLE = 0.03;
const NOMINEES = 6;
/** A cell with this many forms needs no help from others. */
const WELL_KNOWN = 100;

type Line = [votes: Votes, weight: number];

/** Guesses a form from known ones: several lines of evidence nominate forms, and a log-linear score picks one. */
export class Guesser {
  private readonly evidence: Evidence;
  /** A language that inflects mostly at the front is read backwards, and is then like any other. */
  private readonly oriented: (word: string) => string;

  constructor(examples: Example[]) {
    const changed = examples.filter(({ lemma, form }) => lemma !== form);
    const prefixed = changed.filter(({ lemma, form }) => sharedEnding(lemma, form) > sharedBeginning(lemma, form));
    const oriented = (this.oriented = prefixed.length > changed.length / 2 ? reversed : (word: string) => word);
    this.evidence = new Evidence(
      examples.map(({ lemma, form, tags }) => ({ lemma: oriented(lemma), form: oriented(form), tags })),
    );
  }

  /** With no evidence at all, the guess is the lemma itself, and its confidence 0. */
  guess(word: string, tags: string): Guess {
    const lemma = this.oriented(word);
    const cell = this.evidence.cellFor(tags);
    const inquiry = new Inquiry(this.evidence, lemma);
    const { ending, endingByPlaces, shape, bothEnds, bothEndsInShape } = inquiry.byAnalogy(cell);
    const proportion: Votes = cell.pairs.length < WELL_KNOWN ? inquiry.byProportion(cell) : new Map<string, number>();
    const lines: Line[] = [
      [ending, WEIGHTS.ending(cell.pairs.length)],
      [endingByPlaces, WEIGHTS.endingByPlaces],
      [shape, WEIGHTS.shape],
      [bothEnds, WEIGHTS.bothEnds],
      [bothEndsInShape, WEIGHTS.bothEndsInShape],
      [inquiry.byRelatives(cell), WEIGHTS.relatives],
      [proportion, WEIGHTS.proportion(cell.pairs.length)],
    ];
    if (nomineesOf(lines).length === 0) lines.push([inquiry.byNeighbours(cell), WEIGHTS.neighbours]);

    const relatives = inquiry.relatives(cell).map(({ form }) => form);
    const scores = nomineesOf(lines).map((form) => {
      return { form, score: supportFor(form, lines) + this.plausibility(form, lemma, cell, relatives) };
    });
    const best = Math.max(...scores.map(({ score }) => score));
    const [winner] = leaders(normalized(new Map(scores.map(({ form, score }) => [form, Math.exp(score - best)]))), 1);
    if (!winner) return { form: word, confidence: 0 };

    // The right form may be none of the nominees, and the more likely so, the fewer words speak for the winner.
    const [form, share] = winner;
    const witnesses = 0.1 + cell.pairs.length * (shape.get(form) ?? 0) + 3 * (proportion.get(form) ?? 0);
    return { form: tidy(this.oriented(form)), confidence: (share * witnesses) / (witnesses + 1) };
  }

  private plausibility(form: string, lemma: string, cell: Cell, relatives: string[]): number {
    const spelled = (model: LetterModel) => model.logProbability(form);
    const runs = Array.from({ length: form.length - 2 }, (_, at) => form.slice(at, at + 3));
    const own = runs.filter((run) => !lemma.includes(run) && relatives.some((relative) => relative.includes(run)));
    return (
      WEIGHTS.spelling * spelled(this.evidence.spelling) +
      (cell.pairs.length > 0 ? WEIGHTS.spellingInCell * spelled(this.evidence.spellingIn(cell)) : 0) +
      WEIGHTS.length * form.length +
      WEIGHTS.ownStem * own.length
    );
  }
}

function nomineesOf(lines: Line[]): string[] {
  const forms = lines.flatMap(([votes]) => leaders(votes, NOMINEES).map(([form]) => form));
  return [...new Set(forms)].filter((form) => form.trim() !== '');
}

function supportFor(form: string, lines: Line[]): number {
  return lines.reduce((sum, [votes, weight]) => sum + weight * Math.log1p((votes.get(form) ?? 0) / NEGLIGIBLE), 0);
}
