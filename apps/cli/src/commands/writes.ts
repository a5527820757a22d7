import { quoted } from '#core';
import type { Receipt } from '#ledger';
import type { ChangeResult } from '#lexicon';
import type { Call, Query } from '../api.js';
import { describeDifference } from '../differences.js';
import type { Terms } from '../options.js';
import { describeTally, tell, tellProblems } from '../output.js';
import type { Session } from '../session.js';

const NONE = { meanings: 0, denotations: 0, definitions: 0, wordClasses: 0, metadata: 0, domains: 0, identifiers: 0 };

type Send<Result> = (call: Call) => Promise<Result>;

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
export function change(session: Session, options: Terms, send: Send<ChangeResult>): Promise<void>;
export function change<Result extends ChangeResult>(
  session: Session,
  options: Terms,
  send: Send<Result>,
  describeMore: (result: Result) => string | string[],
): Promise<void>;
export async function change(
  session: Session,
  options: Terms,
  send: Send<ChangeResult>,
  describeMore: (result: ChangeResult) => string | string[] = () => [],
): Promise<void> {
  const { others, query, headers } = withTerms(options);
  session.refusedResult = { revision: null, asserted: NONE, retracted: NONE };
  const result = await send({ headers, query: { ...query, ...(others as Query) } });
  tellProblems(result.problems, session.file);
  if (result.registered) tell(`The approver ${quoted(result.registered)} is new, and has you as its editor.`);
  session.print(result, () => [describeResult(result), describeMore(result)].flat());
}

/** The call with a user's file as its body. */
export async function withFile(session: Session, path: string, call: Call): Promise<Call> {
  const { name, content } = await session.open(path);
  return { ...call, query: { ...call.query, name }, body: content };
}

function describeResult(result: ChangeResult): string | string[] {
  const { revision, proposal, preview, meanings = [] } = result;
  const would = describeTally(result, ['would assert', 'would retract']) || 'would change no assertion';
  if (preview) return [...preview.flatMap(describeDifference), `Dry run: this ${would}.`];
  if (proposal) return `Opened proposal ${proposal}, which ${would}.`;
  if (revision === null) return 'Nothing changed.';
  const made = meanings.length > 0 ? [`New meaning${meanings.length > 1 ? 's' : ''}: ${meanings.join(', ')}`] : [];
  return [
    `Revision ${revision}: ${describeTally(result) || `no assertion changed. "lexledger show ${revision}" tells what did`}.`,
    ...made,
  ];
}
