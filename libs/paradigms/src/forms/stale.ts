import { groupBy, type VarietyUid } from '#core';
import type { Transaction } from '#database';
import { held, type View } from '#ledger';
import { LEXEME, type Lexeme } from '../lexemes/lexeme.js';
import { MODEL, MODEL_TYPE, modelKey } from '../models/model.js';
import { PartialGrammar, type Label } from './partial-grammar.js';

export interface StaleLexeme {
  id: number;
  approver: string;
  variety: VarietyUid;
  /** Null if it has been retracted. */
  lexeme: Lexeme | null;
}

const LEXEMES = `d.kind = '${LEXEME}' and ($2::text is null or d.owner = $2)`;
const COLUMNS = 'd.id, d.owner as approver, d.variety';
const LABELS = `jsonb_to_recordset(d.content->'models') as label (type text, number text)`;

const CHANGED = `
  select distinct on (d.id) ${COLUMNS}, case when d.added = $1 then d.content::text end as json
  from documents d where ${LEXEMES} and (d.added = $1 or d.removed = $1) order by d.id, d.added desc`;

const CHANGED_GRAMMAR = `
  select distinct owner as variety, kind, key from documents
  where kind in ('${MODEL_TYPE}', '${MODEL}') and (added = $1 or removed = $1)`;

const UNCHANGED = `${LEXEMES} and d.variety = $3 and d.text is not null and d.added < $1 and ${held('d')}`;
const LABELS_IN_USE = `select distinct label.* from documents d, ${LABELS} where ${UNCHANGED}`;
const LABELLED = `
  select ${COLUMNS}, d.content::text as json from documents d
  where ${UNCHANGED} and exists (select from ${LABELS} where label.type || ' ' || label.number = any($4))`;

/** The lexemes that a revision changed, and those that use a model or type which it changed: all, or one approver's. */
export async function* staleLexemes(sql: Transaction, revision: number, approver?: string) {
  yield* read(sql, CHANGED, [revision, approver]);
  const changes = await sql.rows<{ variety: VarietyUid; kind: string; key: string }>(CHANGED_GRAMMAR, [revision]);
  for (const [variety, own] of groupBy(changes, (change) => change.variety)) {
    const keysOf = (kind: string) => new Set(own.filter((change) => change.kind === kind).map(({ key }) => key));
    const inUse = await sql.rows<Label>(LABELS_IN_USE, [revision, approver, variety]);
    const stale = await affected({ sql, revision }, variety, inUse, keysOf(MODEL_TYPE), keysOf(MODEL));
    if (stale.length > 0) yield* read(sql, LABELLED, [revision, approver, variety, stale.map(modelKey)]);
  }
}

async function affected(view: View, variety: VarietyUid, labels: Label[], types: Set<string>, models: Set<string>) {
  const grammar = await PartialGrammar.load(view, variety);
  await grammar.including(labels.filter(({ type }) => grammar.known.type(type)?.participle));
  const hasChanged = (label: Label | undefined) => {
    if (!label) return false;
    const canonical = grammar.canonicalOf(label);
    return types.has(label.type) || types.has(canonical.type) || models.has(modelKey(canonical));
  };
  return labels.filter((label) => hasChanged(label) || hasChanged(grammar.participleOf(label)));
}

async function* read(sql: Transaction, statement: string, values: unknown[]): AsyncGenerator<StaleLexeme[]> {
  for await (const rows of sql.cursor<Omit<StaleLexeme, 'lexeme'> & { json: string | null }>(statement, values)) {
    yield rows.map(({ json, ...row }) => ({ ...row, lexeme: JSON.parse(json ?? 'null') as Lexeme | null }));
  }
}
