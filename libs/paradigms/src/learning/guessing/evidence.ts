import { groupBy } from '#core';
import { covers, tagSet } from '../tags.js';
import { cellOf, nearest, proportionsFor, type Cell, type Pair } from './cells.js';
import { Harmony } from './harmony.js';
import { LetterModel } from './letter-model.js';
import { memoized } from './memoized.js';
import { panelOf, panelsOf } from './panel.js';

export interface Example extends Pair {
  tags: string;
}

const PROPORTIONS = 16;
const NEIGHBOURS = 6;

/** The known forms of a language, arranged for guessing. Whatever concerns one cell is worked out when first needed. */
export class Evidence {
  readonly harmony: Harmony | undefined;
  readonly spelling: LetterModel;
  private readonly cells: Map<string, Cell>;
  private readonly paradigms = new Map<string, Map<Cell, string>>();

  constructor(examples: Example[]) {
    const setOf = memoized((tags: string) => ({ name: tagSet(tags) }));
    const sets = groupBy(examples, ({ tags }) => setOf(tags).name);
    this.cells = new Map([...sets].map(([tags, pairs]) => [tags, cellOf(tags, pairs)]));
    for (const cell of this.cells.values()) {
      for (const { lemma, form } of cell.pairs) this.paradigms.set(lemma, this.formsOf(lemma).set(cell, form));
    }
    this.harmony = Harmony.learn([...sets.values()]);
    this.spelling = new LetterModel(examples.map(({ form }) => form));
  }

  formsOf(lemma: string): Map<Cell, string> {
    return this.paradigms.get(lemma) ?? new Map<Cell, string>();
  }

  /** Tags that no known form has get a cell with no forms. */
  readonly cellFor = memoized(
    (tags: string) =>
      this.cells.get(tagSet(tags)) ?? [...this.cells].find(([name]) => covers(name, tags))?.[1] ?? cellOf(tags),
  );

  readonly panels = memoized((cell: Cell) => panelsOf(cell.pairs, this.harmony));

  readonly spellingIn = memoized((cell: Cell) => new LetterModel(cell.pairs.map(({ form }) => form)));

  readonly proportions = memoized((cell: Cell) => proportionsFor(cell, [...this.cells.values()], PROPORTIONS));

  /** Cells that share a tag with this one, the most alike first. */
  readonly neighbours = memoized((cell: Cell) => {
    const related = ({ tags, part }: Cell) => part === cell.part || tags.some((tag) => cell.tags.includes(tag));
    return nearest(cell, [...this.cells.values()].filter(related), NEIGHBOURS);
  });

  /** How one cell's form comes from another's, in the words that are known in both. */
  readonly bridge = memoized((to: Cell) =>
    memoized((from: Cell) => {
      const pairs = to.pairs.flatMap(({ lemma, form }) => {
        const source = this.formsOf(lemma).get(from);
        return source === undefined ? [] : { lemma: source, form };
      });
      return { size: pairs.length, panel: panelOf(pairs, this.harmony) };
    }),
  );
}
