import type { AnyIterable, VarietyUid } from '#core';
import type { Transaction } from '#database';
import { held } from '#ledger';
import { usesExpression } from '#lexicon';
import { LICENSES, type Approver, type Catalogue } from '#registry';
import { formatDate, type CellValue } from '../files/index.js';

export type RowBatches = AnyIterable<CellValue[][]>;

/** What approver $2 asserts at revision $1, as `a`. */
const ASSERTIONS = `assertions m join assertions a
  on a.meaning = m.meaning and m.kind = 'meaning' and m.approver = $2 and ${held('m')} and ${held('a')}`;
const EXPRESSION = `join expressions e on e.variety = a.variety and e.text = a.text`;
const DENOTATION = `join assertions d
  on d.meaning = a.meaning and d.variety = a.variety and d.text = a.text and d.kind = 'denotation' and ${held('d')}`;

function ofKind(kind: string, columns: string, join = ''): string {
  return `select ${columns} from ${ASSERTIONS} ${join} where a.kind = '${kind}' order by 1`;
}

const VARIETIES = `select distinct a.variety from ${ASSERTIONS} where a.variety <> '' order by 1`;

/** Columns are in the order of the relations file. */
const QUERIES = {
  expression: `select distinct e.id, e.variety, e.text from ${ASSERTIONS} ${EXPRESSION} where ${usesExpression('a')} order by 1`,
  meaning: `select meaning, approver from assertions m where kind = 'meaning' and approver = $2 and ${held('m')} order by 1`,
  identifier: ofKind('identifier', 'a.id, a.meaning, a.text'),
  denotation: ofKind('denotation', 'a.id, a.meaning, e.id as expression', EXPRESSION),
  'word-class': ofKind('wordClass', 'a.id, d.id as denotation, a.value', DENOTATION),
  metadatum: ofKind('metadatum', 'a.id, d.id as denotation, a.variable, a.value', DENOTATION),
  definition: ofKind('definition', 'a.id, a.meaning, a.variety, a.text'),
  domain: ofKind('domain', 'a.id, a.meaning, e.id as expression', EXPRESSION),
};

/** The rows of each table. No query starts until its rows are asked for. */
export function lexiconTables(
  sql: Transaction,
  revision: number,
  approver: Approver,
  catalogue: Catalogue,
): Map<string, RowBatches> {
  const values = [revision, approver.id];
  async function* rowsOf(query: string): AsyncGenerator<CellValue[][]> {
    for await (const rows of sql.cursor<Record<string, CellValue>>(query, values))
      yield rows.map((row) => Object.values(row));
  }
  async function* varieties(): AsyncGenerator<CellValue[][]> {
    const used = await sql.rows<{ variety: VarietyUid }>(VARIETIES, values);
    yield used.map(({ variety }) => [variety, catalogue.get(variety)?.label ?? null]);
  }
  return new Map<string, RowBatches>([
    ['approver', [[approverRow(approver)]]],
    ['variety', varieties()],
    ...Object.entries(QUERIES).map(([table, query]) => [table, rowsOf(query)] as const),
  ]);
}

function approverRow({
  id,
  label,
  title,
  author,
  publisher,
  year,
  url,
  license,
  rightsClaim,
  registered,
}: Approver): CellValue[] {
  return [
    id,
    label,
    title,
    author,
    publisher,
    year,
    url,
    license && LICENSES[license],
    rightsClaim,
    formatDate(registered),
  ];
}
