import type { Problem } from '#core';
import type { Tally } from '#lexicon';
import { describeTally, tellProblems } from '../output.js';
import type { Session } from '../session.js';

export interface ChangeResult extends Tally {
  revision: number | null;
  problems: Problem[];
}

const NONE = { meanings: 0, denotations: 0, definitions: 0, wordClasses: 0, metadata: 0, domains: 0, identifiers: 0 };

/** Runs any command that changes assertions, and prints how it went. */
export async function change(session: Session, work: () => Promise<ChangeResult>): Promise<void> {
  session.refusedResult = { revision: null, asserted: NONE, retracted: NONE };
  const result = await work();
  tellProblems(result.problems, session.file);
  session.print(result, ({ revision }) => {
    if (revision === null) return 'Nothing changed.';
    return `Revision ${revision}: ${describeTally(result) || 'no assertion changed'}.`;
  });
}
