import { counted, type Problem } from '#core';
import { LIMITS } from '../limits.js';
import { unreadable } from '../reading.js';
import type { TableRow } from './table-row.js';

/** What other tables need from the rows of one, by ID. Kept as JSON, which is compact and gives each caller a copy. */
export class HeldTable<T> {
  private readonly rows = new Map<string, string>();
  private characters = 0;

  constructor(
    private readonly limits: { rows: number; characters: number } = {
      rows: LIMITS.heldRows,
      characters: LIMITS.heldCharacters,
    },
  ) {}

  add(row: TableRow, value: T): Problem[] {
    // A copy, since a slice would keep the whole piece of the file in memory.
    const id = Buffer.from(row.one('id')).toString();
    if (id === '') return [row.fault('missing-id', 'id', 'is empty. Give the row an ID.')];
    if (this.rows.has(id)) return [row.fault('repeated-id', 'id', 'is also that of an earlier row. Change one.')];
    const json = JSON.stringify(value);
    this.rows.set(id, json);
    this.characters += id.length + json.length;
    if (this.rows.size <= this.limits.rows && this.characters <= this.limits.characters) return [];
    const limits = `${counted(this.limits.rows, 'row')} or ${counted(this.limits.characters, 'character')}`;
    throw unreadable('table-too-large', `This table has more than ${limits}. Import the dataset in parts.`, row.line);
  }

  get(id: string): T | undefined {
    const json = this.rows.get(id);
    return json === undefined ? undefined : (JSON.parse(json) as T);
  }

  ids(): Iterable<string> {
    return this.rows.keys();
  }
}
