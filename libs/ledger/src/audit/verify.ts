import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import type { EventLog } from '#event-log';
import { Altered, checkChangeset } from '../changesets/changeset.js';
import { changesetsOf, commitsAfter, EMPTY, headAt, type Head } from '../commits/commit.js';
import { Ledger } from '../ledger.js';
import { readCheckpoint } from '../projections/tables.js';

export const Verdict = z
  .object({
    ok: z.boolean(),
    revision: z.int().describe('The newest revision; or, when the check fails, the first that was altered.'),
    hash: z.string().describe('The hash of the last sound revision. Keep it elsewhere to check against later.'),
    reason: z.string().optional(),
  })
  .meta({ id: 'Verdict' });
export type Verdict = z.infer<typeof Verdict>;

export class Verify extends Query<Verdict> {
  /** `keptHash` is a head hash from any earlier time. */
  constructor(readonly keptHash?: string) {
    super();
  }
}

@QueryHandler(Verify)
export class VerifyHandler implements IQueryHandler<Verify> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ keptHash }: Verify): Promise<Verdict> {
    return verify(this.ledger.log, await readCheckpoint(this.ledger.database), keptHash);
  }
}

/** Recomputes every digest and link. The checkpoint and the kept hash catch a log that was cut short or rewritten. */
async function verify(log: EventLog, checkpoint: Head, keptHash?: string): Promise<Verdict> {
  let head = EMPTY;
  let keptFound = keptHash === undefined || keptHash === head.hash;
  try {
    for await (const commit of commitsAfter(log, head)) {
      for (const changeset of changesetsOf(commit)) await checkChangeset(log, changeset);
      if (commit.revision === checkpoint.revision && commit.hash !== checkpoint.hash) {
        throw new Altered('its hash is not the one that the read models were built from');
      }
      head = headAt(commit);
      keptFound ||= head.hash === keptHash;
    }
    if (head.revision < checkpoint.revision) throw new Altered('the read models have it, but the log does not');
  } catch (error) {
    if (!(error instanceof Altered)) throw error;
    const revision = head.revision + 1;
    return { ok: false, revision, hash: head.hash, reason: `Revision ${revision} was altered: ${error.message}.` };
  }
  const { revision, hash } = head;
  if (keptFound) return { ok: true, revision, hash };
  const reason = 'No revision has the hash that you kept: the log was rewritten or cut short, or is another store’s.';
  return { ok: false, revision, hash, reason };
}
