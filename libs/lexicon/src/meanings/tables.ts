import { EntitySchema } from 'typeorm';
import type { VarietyUid } from '#core';
import { held, VERSIONED_COLUMNS, type Versioned } from '#ledger';
import { factSql, type Assertion } from './facts.js';

const TEXT = { type: 'text', collation: 'C' } as const;

export interface AssertionRow extends Assertion, Versioned {
  id: number;
  approver: number;
  meaning: number;
}

/**
 * One row for each asserting event, of every kind, with its texts in place. A meaning is then one stretch of one
 * index, a translation is one self-join, and projecting needs no lookups. The key is also the way to a meaning's rows.
 */
export const Assertions = new EntitySchema<AssertionRow>({
  name: 'assertions',
  columns: {
    meaning: { type: 'bigint', primary: true },
    variety: { ...TEXT, primary: true },
    id: { type: 'bigint', primary: true },
    approver: { type: 'bigint' },
    ...VERSIONED_COLUMNS,
    kind: TEXT,
    text: TEXT,
    variable: TEXT,
    value: TEXT,
  },
});

/** Every expression that was ever used. Its ID is that of the first assertion to use it, and outlasts retractions. */
export const Expressions = new EntitySchema<{ id: number; variety: VarietyUid; text: string; degraded: string }>({
  name: 'expressions',
  columns: {
    id: { type: 'bigint' },
    variety: { ...TEXT, primary: true },
    text: { ...TEXT, primary: true },
    degraded: TEXT,
  },
});

/** SQL: the row uses an expression. Queries must say it in these words for PostgreSQL to use the partial index. */
export function usesExpression(alias: string): string {
  return `${alias}.kind in ('denotation', 'domain')`;
}

/** SQL: some assertion uses this row of `expressions` at revision $1. `offset 0` keeps it one probe for each row. */
export function isInUse(alias: string): string {
  return `exists (select from assertions u where ${usesExpression('u')} and ${held('u')}
                  and u.text = ${alias}.text and u.variety = ${alias}.variety offset 0)`;
}

/** SQL for all the facts of a meaning at a revision, sorted, a line each. Null if the meaning does not exist then. */
export function factsOfMeaning(meaning: string, revision = '$1', filter = 'true'): string {
  return `(select string_agg(fact, E'\\n' order by fact)
           from (select ${factSql('part')} as fact from assertions part
                 where part.meaning = ${meaning} and ${held('part', revision)} and ${filter} offset 0) parts)`;
}

/** SQL for the meanings of approver $2 at revision $1, with their facts. */
export const MEANINGS_OF_APPROVER = `
  select m.meaning, ${factsOfMeaning('m.meaning')} as facts
  from assertions m where m.kind = 'meaning' and m.approver = $2 and ${held('m')}`;
