import type { Receipt } from '#ledger';
import type { ChangeResult } from '#lexicon';
import type { Call, Query } from '../api.js';
import { describeDifference } from '../differences.js';
import type { Terms } from '../options.js';
import { describeTally, tellProblems } from '../output.js';
import type { Session } from '../session.js';

const NONE = { meanings: 0, denotations: 0, definitions: 0, wordClasses: 0, metadata: 0, domains: 0, identifiers: 0 };

/** Puts the options that every write shares where the API takes them, and gives back the others. */
export function withTerms<Options extends Terms>({
  message,
  dryRun,
  propose,
  ifMatch,
  idempotencyKey,
  ...others
}: Options) {
  const headers = {
    ...(ifMatch === undefined ? {} : { 'if-match': `"${ifMatch}"` }),
    ...(idempotencyKey === undefined ? {} : { 'idempotency-key': encodeURIComponent(idempotencyKey) }),
  };
  return { others, query: { message, dryRun, propose }, headers };
}

/** Sends a change to the registry, whose fields are the command's other options. */
export async function commit(session: Session, method: string, path: string, options: Terms, fields: object = {}) {
  const { others, ...call } = withTerms(options);
  session.refusedResult = { revision: null };
  const receipt = await session.api.json<Receipt & { uid?: string; proposal?: number }>(method, path, {
    ...call,
    body: { ...others, ...fields },
  });
  session.print(receipt, ({ revision, uid, proposal }) => {
    if (revision === null) return proposal ? `Opened proposal ${proposal}.` : 'Nothing changed.';
    return `Revision ${revision}${uid ? `: added ${uid}` : ''}.`;
  });
}

/** Sends a change to assertions, whose parameters are the command's other options, and prints how it went. */
export async function change(session: Session, options: Terms, send: (call: Call) => Promise<ChangeResult>) {
  const { others, query, headers } = withTerms(options);
  session.refusedResult = { revision: null, asserted: NONE, retracted: NONE };
  const result = await send({ headers, query: { ...query, ...(others as Query) } });
  tellProblems(result.problems, session.file);
  session.print(result, describeResult);
}

function describeResult(result: ChangeResult): string | string[] {
  const { revision, proposal, preview, meanings = [] } = result;
  const would = describeTally(result, ['would assert', 'would retract']) || 'would change no assertion';
  if (preview) return [...preview.flatMap(describeDifference), `Dry run: this ${would}.`];
  if (proposal) return `Opened proposal ${proposal}, which ${would}.`;
  if (revision === null) return 'Nothing changed.';
  const made = meanings.length > 0 ? [`New meaning${meanings.length > 1 ? 's' : ''}: ${meanings.join(', ')}`] : [];
  return [`Revision ${revision}: ${describeTally(result) || 'no assertion changed'}.`, ...made];
}
