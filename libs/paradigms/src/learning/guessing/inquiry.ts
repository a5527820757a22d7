import { distance, nearest, type Cell } from './cells.js';
import { byLetters, byPlaces, follow } from './changes.js';
import type { Evidence } from './evidence.js';
import { memoized } from './memoized.js';
import { addVote, leaders, normalized, type Votes } from './votes.js';

const RELATIVES = 8;

/** The lines of evidence on the forms of one lemma. Each gives votes. */
export class Inquiry {
  private readonly known: Map<Cell, string>;

  constructor(
    private readonly evidence: Evidence,
    private readonly lemma: string,
  ) {
    this.known = evidence.formsOf(lemma);
  }

  /** What similar words do in this very cell. */
  readonly byAnalogy = memoized((cell: Cell) => {
    const { letters, places, shapes } = this.evidence.panels(cell);
    return {
      ending: letters.together(this.lemma),
      endingByPlaces: places.together(this.lemma),
      shape: shapes.together(this.lemma),
      bothEnds: places.apart(this.lemma),
      bothEndsInShape: shapes.apart(this.lemma),
    };
  });

  /** The lemma's known forms that are closest to this cell. */
  readonly relatives = memoized((cell: Cell) => {
    const cells = [...this.known.keys()].filter(({ part }) => part === cell.part);
    return nearest(cell, cells, RELATIVES).map((other) => ({ cell: other, form: this.known.get(other) ?? '' }));
  });

  /** From the lemma's own known forms, which show its class and its other stems. */
  byRelatives(cell: Cell): Votes {
    const votes: Votes = new Map();
    for (const relative of this.relatives(cell)) {
      const { size, panel } = this.evidence.bridge(cell)(relative.cell);
      // A form that nearly every word would have tells nothing about this one.
      const news = 1 - this.evidence.panels(relative.cell).places.commonness(this.lemma, relative.form);
      // Squared, so that a cell which decides the matter outweighs several that leave it open.
      for (const [form, share] of panel.together(relative.form))
        addVote(votes, form, (news * share ** 2 * size) / (size + 2));
    }
    return normalized(votes, 0.3);
  }

  /** From three other cells: as ev is to evler, so evde is to evlerde. */
  byProportion(cell: Cell): Votes {
    const { lemma, evidence } = this;
    const votes: Votes = new Map();
    for (const proportion of evidence.proportions(cell)) {
      const [from, to, source] = [proportion.from, proportion.to, proportion.source].map((each) =>
        this.likeliest(each),
      );
      if (!from || !to || !source) continue;
      const solutions = [byLetters, byPlaces].flatMap((learn) => [
        follow(learn(from, to), source),
        follow(learn(from, source), to),
      ]);
      for (const form of solutions) {
        if (form) addVote(votes, evidence.harmony?.adapt({ lemma, form }) ?? form, 1 / solutions.length);
      }
    }
    return normalized(votes, 1);
  }

  /** In the hope that a cell with nearly the same tags has the same form. */
  byNeighbours(cell: Cell): Votes {
    const votes: Votes = new Map();
    for (const other of this.evidence.neighbours(cell)) {
      addVote(votes, this.likeliest(other), 0.5 ** distance(cell, other));
    }
    return normalized(votes, 0.1);
  }

  private likeliest(cell: Cell): string | undefined {
    const votes: Votes = new Map();
    if (this.known.has(cell)) return this.known.get(cell);
    for (const line of Object.values(this.byAnalogy(cell)))
      for (const [form, share] of line) addVote(votes, form, share);
    return leaders(votes, 1)[0]?.[0];
  }
}
