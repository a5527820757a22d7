import type { VarietyUid } from '#core';
import { held, type View } from '#ledger';
import { DOCUMENTS_AFTER } from '#lexicon';
import { NEW_APPROVER } from '#registry';
import { STATEMENT, type Claim, type StoredStatement } from './statement.js';

// An approver that the same change registers has no record yet.
const claimsIn = (documents: string, column: string) => `
  select d.content, d.owner as approver, coalesce(a.quality, ${NEW_APPROVER.quality}) as quality, ${column}
  from ${documents} d left join approvers a on a.label = d.owner and ${held('a')}
  where d.kind = '${STATEMENT}' and starts_with(d.key, $2 || '/')
  order by a.id nulls last, (d.content->'position')::float8, d.key`;

const HELD = claimsIn(`(select * from documents h where ${held('h')})`, 'd.added as revision');
const AFTER = claimsIn(DOCUMENTS_AFTER, 'd.place');

type Row<More> = Pick<Claim, 'approver' | 'quality' | 'place'> & More & { content: StoredStatement };

/** Every approver's statements about a variety, the oldest approver's first. */
export async function claimsAt({ sql, revision }: View, variety: VarietyUid) {
  const rows = await sql.rows<Row<{ revision: number }>>(HELD, [revision, variety]);
  return rows.map(({ content, ...row }) => ({ ...content, ...row }));
}

/** The same, as they will be once the staged documents are committed. */
export async function claimsAfter({ sql, revision }: View, variety: VarietyUid): Promise<Claim[]> {
  const rows = await sql.rows<Row<object>>(AFTER, [revision, variety]);
  return rows.map(({ content, ...row }) => ({ ...content, ...row }));
}
