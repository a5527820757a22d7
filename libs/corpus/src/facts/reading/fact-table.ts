import type { Months } from '../../phrases/patterns.js';
import type { Relation } from '../schema/schema.js';
import { calendarOf, compareDates } from '../values.js';
import type { Referent } from './discourse.js';
import type { Row } from './slots.js';

/** A row of a virtual relation. */
export interface Fact {
  text: string;
  subject: Referent;
  /** The first sentence that tells of it. */
  sentence: string;
  cells: Map<string, { value: string; sentence: string }>;
}

/** One relation's facts in one text. */
export class FactTable {
  readonly facts: Fact[] = [];
  private readonly bySubject = new Map<Referent, Fact>();

  constructor(
    private readonly relation: Relation,
    private readonly months: Months,
    private readonly text: string,
  ) {}

  add(subject: Referent, row: Row, sentence: string): void {
    const { text } = this;
    const earlier = this.bySubject.get(subject);
    const isRepeated =
      earlier?.sentence === sentence && [...row].every(([name, value]) => earlier.cells.get(name)?.value === value);
    if (isRepeated) return;
    if (earlier && this.relation.once) {
      this.complete(earlier, row, sentence);
      return;
    }
    const fact = {
      text,
      subject,
      sentence,
      cells: new Map([...row].map(([name, value]) => [name, { value, sentence }])),
    };
    this.facts.push(fact);
    this.bySubject.set(subject, fact);
  }

  /** Adds what is new or more exact. A row with another date tells of someone else, and is left out. */
  private complete({ cells }: Fact, row: Row, sentence: string): void {
    const dates = this.relation.attributes
      .filter(({ order }) => order === 'date')
      .map(({ name }) => {
        const [known = [], told = []] = [cells.get(name)?.value, row.get(name)].map((date) =>
          calendarOf(date ?? '', this.months),
        );
        return { name, differs: Math.abs(compareDates(known, told)) > 0, isFiner: told.length > known.length };
      });
    if (dates.some(({ differs }) => differs)) return;
    for (const [name, value] of row) {
      const isFiner = dates.some((date) => date.name === name && date.isFiner);
      if (!cells.has(name) || isFiner) cells.set(name, { value, sentence });
    }
  }
}
