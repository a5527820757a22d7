import type { Problem } from '#core';
import type { DocumentKind, Drafting } from '#lexicon';
import { scope } from '#registry';
import { claimsAfter, claimsAt } from './claims.js';
import { problemsIn } from './compile.js';
import { recodingsIn } from './recodings.js';
import { inForce, STATEMENT, statementKey, type StoredStatement } from './statement.js';

export const statementDocuments: DocumentKind<StoredStatement> = {
  name: STATEMENT,
  owner: 'approver',
  events: { asserted: 'StatementAsserted', retracted: 'StatementRetracted' },
  keyOf: (statement) => statementKey(statement.variety, statement),
  titleOf: ({ kind, name, variety }) => `${kind} ${name} (${variety})`,
  check: checkStatements,
};

const TOUCHED = `
  select distinct owner as approver, split_part(key, '/', 1) as variety from staged_documents
  where kind = '${STATEMENT}' order by 1, 2`;

/** What an edit, a file, a revert, a restoration and an accepted proposal all meet. */
async function checkStatements({ draft, report, varieties }: Drafting): Promise<void> {
  for (const { approver, variety } of await draft.sql.rows<{ approver: string; variety: string }>(TOUCHED)) {
    draft.reliesOn(scope.statements(variety));
    draft.touches(scope.statements(variety));
    const claims = await claimsAfter(draft, variety);
    // A statement that is overruled today comes into force when a quality changes, so it must be sound as well.
    const promoted = claims.map((claim) => (claim.approver === approver ? { ...claim, quality: Infinity } : claim));
    const [actual, possible] = [inForce(claims), inForce(promoted)];
    const differ = actual.some((claim, index) => claim.approver !== possible[index]?.approver);
    const found = [...problemsIn(actual), ...(differ ? problemsIn(possible) : [])];
    // A change of quality can leave a fault behind, which must not stand in the way of other changes.
    const before = found.length > 0 ? problemsIn(inForce(await claimsAt(draft, variety))) : [];
    report.add(newAmong(found, before));
    report.add(await recodingsIn(draft, variety));
    if (!report.failed) await varieties.ensure([variety]);
  }
}

function newAmong(found: Problem[], before: Problem[]): Problem[] {
  const seen = new Set(before.map(({ message }) => message));
  return found.filter(({ message }) => !seen.has(message) && seen.add(message));
}
