import type { z } from 'zod';
import {
  MAX_LENGTHS,
  problem,
  quoted,
  tidy,
  unstorableCharacter,
  type Denotation,
  type Metadatum,
  type Problem,
} from '#core';
import type { Omissions } from '../omissions.js';
import type { Row } from '../spreadsheet/rows.js';
import { classify } from '../word-classes.js';
import type { Column } from './columns.js';

/** The workings of the tools that segment forms. They say nothing of the word. */
const BY_PRODUCTS = new Set(['Graphemes', 'Profile']);

/** A row whose cells are asked for by property. It knows which were not, so that none is dropped in silence. */
export class TableRow {
  readonly line: number;
  private readonly asked = new Set<string>();

  constructor(
    private readonly row: Row,
    readonly columns: ReadonlyMap<string, Column>,
    private readonly table: string,
    private readonly omissions: Omissions,
  ) {
    this.line = row.line;
  }

  all(property: string): string[] {
    this.asked.add(property);
    return this.columns.get(property)?.valuesIn(this.row.cells) ?? [];
  }

  /** Empty for a null. */
  one(property: string): string {
    return this.all(property).join('; ');
  }

  /** Nothing if the cell is not such a list. */
  jsonList<T>(property: string, item: z.ZodType<T>): T[] | undefined {
    try {
      return item.array().parse(JSON.parse(this.one(property) || '[]'));
    } catch {
      return undefined;
    }
  }

  /** Gives a denotation the row's parts of speech, and as metadata the cells that nothing has asked for. */
  describe(denotation: Denotation): Denotation {
    for (const label of this.all('partOfSpeech')) classify(denotation, label);
    const metadata: Metadatum[] = [];
    for (const { name, property, isReference } of this.rest()) {
      const values = property === 'segments' ? [this.all(property).join(' ')] : this.all(property);
      for (const value of values.map(tidy).filter(Boolean)) {
        const fits =
          name.length <= MAX_LENGTHS.variable &&
          value.length <= MAX_LENGTHS.value &&
          !unstorableCharacter(name + value);
        if (fits && !isReference && !BY_PRODUCTS.has(name)) metadata.push({ variable: name, value });
        else this.leaveOut(name);
      }
    }
    if (metadata.length > 0) denotation.metadata = [...(denotation.metadata ?? []), ...metadata];
    return denotation;
  }

  leaveOutRest(): void {
    for (const { name, property } of this.rest()) if (this.all(property).length > 0) this.leaveOut(name);
  }

  leaveOut(kind: string): void {
    this.omissions.add(`${kind} in ${this.table}`);
  }

  /** Says what is wrong with a cell. */
  fault(code: string, property: string, complaint: string): Problem {
    const name = this.columns.get(property)?.name ?? property;
    return problem(code, `${name} ${quoted(this.one(property))} ${complaint}`, { line: this.line });
  }

  private rest(): Column[] {
    return [...this.columns.values()].filter(({ property }) => !this.asked.has(property));
  }
}
