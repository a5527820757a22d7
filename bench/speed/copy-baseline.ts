import { groupBy, WORD_CLASSES, type MeaningContent, type VarietyText } from '#core';
import type { CopyRow, Database } from '#database';
import { degrade } from '#lexicon';
import { APPROVER, QUALITY } from './imports.js';
import { PANLEX_SCHEMA } from './panlex-schema.js';

const APPROVER_ID = 1;
const WORD_CLASS_CODES = Object.keys(WORD_CLASSES);

/**
 * The seconds that PostgreSQL takes to load meanings into PanLex's own tables, with no parsing and no history: one
 * transaction of `COPY`s, up to its commit. The rows stay in the schema `baseline`, which each run replaces.
 */
export async function copyBaseline(database: Database, meanings: MeaningContent[]): Promise<number> {
  const { lv, ...tables } = rowsOf(meanings);
  await database.transaction(async (transaction) => {
    await transaction.run('drop schema if exists baseline cascade; create schema baseline');
    await transaction.run(`set local search_path = baseline; ${PANLEX_SCHEMA}`);
    await transaction.copy('ap (ap, tt, uq)', [[[APPROVER_ID, APPROVER, QUALITY]]]);
    await transaction.copy('lv (lv, lc, vc, tt)', [lv]);
    await transaction.copy('wcex', [WORD_CLASS_CODES.map((code, index) => [index + 1, code])]);
  });

  const start = performance.now();
  await database.transaction(async (transaction) => {
    for (const [table, rows] of Object.entries(tables)) await transaction.copy(`baseline.${table}`, [rows]);
  });
  return (performance.now() - start) / 1000;
}

/** Each table comes after those that it refers to. What a meaning says twice gets one row, as the keys demand. */
function rowsOf(meanings: MeaningContent[]) {
  const [lv, ex, mn, mi, df, dn, wc] = [table(), table(), table(), table(), table(), table(), table()];
  const varieties = new Map<string, number>();
  const expressions = new Map<string, number>();
  const varietyId = (uid: string) => idOf(varieties, uid, () => insert(lv, uid.slice(0, 3), Number(uid.slice(4)), uid));
  const expressionId = ({ variety, text }: VarietyText) =>
    idOf(expressions, variety + text, () => insert(ex, varietyId(variety), text, degrade(text)));

  for (const { identifier, definitions = [], denotations } of meanings) {
    const meaning = insert(mn, APPROVER_ID);
    if (identifier !== undefined) mi.push([meaning, identifier]);
    for (const [{ variety, text }] of groupBy(definitions, ({ variety, text }) => variety + text).values()) {
      insert(df, meaning, varietyId(variety), text);
    }
    for (const [expression, repeats] of groupBy(denotations, expressionId)) {
      const denotation = insert(dn, meaning, expression);
      for (const code of new Set(repeats.flatMap(({ wordClasses = [] }) => wordClasses))) {
        insert(wc, denotation, WORD_CLASS_CODES.indexOf(code) + 1);
      }
    }
  }
  return { lv, ex, mn, mi, df, dn, wc };
}

function table(): CopyRow[] {
  return [];
}

/** Adds a row under the next ID, and gives that ID. */
function insert(rows: CopyRow[], ...values: CopyRow): number {
  return rows.push([rows.length + 1, ...values]);
}

function idOf(ids: Map<string, number>, key: string, create: () => number): number {
  const id = ids.get(key) ?? create();
  ids.set(key, id);
  return id;
}
