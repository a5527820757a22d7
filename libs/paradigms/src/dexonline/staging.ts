import { counted, MAX_LENGTHS, problem, type AnyIterable, type Problem } from '#core';
import type { CopyRow, Transaction } from '#database';
import { fitted, line } from '#registry';
import { withoutAccents } from '../engine/index.js';
import { LexemeName } from '../lexemes/lexeme.js';
import { AccentedForm } from '../models/model.js';
import { invalid, repeated, tableNamed, typed, WANTED, type AnyRow, type Row, type Table } from './schema.js';
import type { Spool } from './spool.js';
import { readDump } from './sql/read-dump.js';
import { unreadable } from './sql/tokens.js';

/** The tables that are held in memory. Together they have some hundred thousand rows in dexonline. */
const HELD = [
  'ModelType',
  'Inflection',
  'ConstraintMap',
  'Model',
  'ModelDescription',
  'Transform',
  'ParticipleModel',
  'Source',
  'Tag',
] as const;
const MAX_HELD_ROWS = 1_000_000;
export type HeldRows = { [T in (typeof HELD)[number]]: Row<T>[] };

/** By dexonline's number for each. The last is its "in review". */
const STATUSES = ['active', 'temporary', 'deleted', 'hidden', 'temporary'] as const;
export type Status = (typeof STATUSES)[number];

const LEXEME_OBJECT = 2;
/** Leaves room to tell homonyms apart. */
const MAX_DESCRIPTION = 180;
const DefinitionText = line(MAX_LENGTHS.definition);

// One COPY fills them all, as a connection can only run one at a time, and a dump's tables come in any order.
const STAGED = ['lexemes', 'models', 'definitions', 'links', 'entry_lexemes', 'entry_definitions', 'tags'] as const;
const CREATE = `
  create temporary table dumped (
    part text, line int, id bigint, target bigint, text text collate "C", qualifier text collate "C", fields json
  ) partition by list (part) on commit drop;
  ${STAGED.map((part) => `create temporary table dumped_${part} partition of dumped for values in ('${part}') on commit drop`).join(';')}`;

const LINK_THROUGH_ENTRIES = `
  insert into dumped_links (part, id, target)
  select 'links', l.target, d.target from dumped_entry_lexemes l join dumped_entry_definitions d using (id)`;

/** A dump that was cut between two tables is sound SQL. It shows in a table that lacks the one that it refers to. */
const NEEDS: [Table, Table][] = [
  ['LexemDefinitionMap', 'Definition'],
  ['EntryDefinition', 'Definition'],
  ['EntryDefinition', 'EntryLexeme'],
  ['Definition', 'Source'],
  ['Model', 'ModelDescription'],
];

/** Reads a dump into memory and temporary tables, `dumped_*`, and spools what is wrong with single rows. */
export class Staging {
  readonly held = Object.fromEntries(HELD.map((table) => [table, []])) as unknown as HeldRows;
  readonly tables = new Set<Table>();
  private heldRows = 0;

  constructor(
    private readonly sql: Transaction,
    private readonly problems: Spool<Problem>,
  ) {}

  async load(chunks: AnyIterable<Buffer>, onRows: (done: number) => void): Promise<void> {
    await this.sql.run(CREATE);
    await this.sql.copy('dumped', this.batchesOf(chunks, onRows));
    this.requireTables();
    await this.sql.run('analyze dumped_entry_lexemes, dumped_entry_definitions');
    await this.sql.run(LINK_THROUGH_ENTRIES);
    await this.sql.run(`analyze ${STAGED.map((part) => `dumped_${part}`).join()}`);
    await this.findRepeat('Lexeme', 'dumped_lexemes');
    await this.findRepeat('Definition', 'dumped_definitions');
  }

  private async *batchesOf(chunks: AnyIterable<Buffer>, onRows: (done: number) => void): AsyncGenerator<CopyRow[]> {
    let done = 0;
    for await (const items of readDump(chunks, WANTED)) {
      const rows: CopyRow[] = [];
      const problems: Problem[] = [];
      for (const item of items) {
        if ('created' in item) this.tables.add(tableNamed(item.created));
        else {
          const row = 'severity' in item ? item : typed(item);
          const placed = 'severity' in row ? row : this.place(row);
          if (placed && 'severity' in placed) problems.push(placed);
          else if (placed) rows.push(placed);
        }
      }
      await this.problems.add(problems);
      onRows((done += items.length));
      yield rows;
    }
  }

  private place(row: AnyRow): CopyRow | Problem | undefined {
    this.tables.add(row.table);
    switch (row.table) {
      case 'Lexeme':
        return lexemeRow(row);
      case 'Definition':
        return definitionRow(row);
      case 'LexemModel':
        return staged('models', row, row.lexemeId, row.displayOrder, { fields: row });
      case 'LexemDefinitionMap':
        return staged('links', row, row.lexemeId, row.definitionId);
      case 'EntryLexeme':
        return staged('entry_lexemes', row, row.entryId, row.lexemeId);
      case 'EntryDefinition':
        return staged('entry_definitions', row, row.entryId, row.definitionId);
      case 'ObjectTag':
        return row.objectType === LEXEME_OBJECT ? staged('tags', row, row.objectId, row.tagId) : undefined;
      default:
        if (++this.heldRows > MAX_HELD_ROWS) {
          const message = `The models, sources and tags of a dump may have ${counted(MAX_HELD_ROWS, 'row')} together.`;
          throw unreadable('too-many-rows', message, row.line);
        }
        (this.held[row.table] as object[]).push(row);
        return undefined;
    }
  }

  private requireTables(): void {
    if (!this.tables.has('Lexeme')) {
      throw unreadable('not-dexonline', 'There is no table Lexeme or Lexem. Is this a dump of dexonline?', null);
    }
    const [present, missing] = NEEDS.find(([one, other]) => this.tables.has(one) && !this.tables.has(other)) ?? [];
    if (present && missing) {
      throw unreadable('dump-cut-short', `The dump has the table ${present} but not ${missing}. Fetch it again.`, null);
    }
  }

  private async findRepeat(name: Table, table: string): Promise<void> {
    const found = await this.sql.first<{ id: number; line: number }>(
      `select id, max(line) as line from ${table} group by id having count(*) > 1 order by id limit 1`,
    );
    if (found) await this.problems.add([repeated(`${name} ${found.id}`, found.line)]);
  }
}

function staged(
  part: (typeof STAGED)[number],
  { line }: { line: number },
  id: number,
  target: number | null,
  { text, qualifier, fields }: { text?: string; qualifier?: string; fields?: object } = {},
): CopyRow {
  return [part, line, id, target, text ?? null, qualifier ?? null, fields ? JSON.stringify(fields) : null];
}

function lexemeRow(row: Row<'Lexeme'>): CopyRow | Problem {
  const { id, line } = row;
  const form = AccentedForm.safeParse(row.form);
  if (!form.success) return invalid(`Lexeme ${id}: form`, form.error, { line });
  const text = LexemeName.shape.text.safeParse(withoutAccents(form.data));
  if (!text.success) return invalid(`Lexeme ${id}: form`, text.error, { line });
  const qualifier = fitted(row.description, MAX_DESCRIPTION);
  return staged('lexemes', row, id, null, { text: text.data, qualifier, fields: row });
}

function definitionRow(row: Row<'Definition'>): CopyRow | Problem {
  const { id, line, sourceId } = row;
  const status = STATUSES[row.status];
  if (!status) return problem('invalid-row', `Definition ${id}: status: must be 0 to 4, not ${row.status}.`, { line });
  if (status === 'deleted' || status === 'hidden')
    return staged('definitions', row, id, sourceId, { qualifier: status });
  const { data: text, error } = DefinitionText.safeParse(row.internalRep);
  if (error) return invalid(`Definition ${id}: internalRep`, error, { line });
  return staged('definitions', row, id, sourceId, { text, qualifier: status });
}
