import { z } from 'zod';
import { collect, messageOf, promptly, Refusal } from '#core';
import { Altered } from '../changesets/changeset.js';
import { commitsAfter, type Head } from '../commits/commit.js';
import type { Ledger } from '../ledger.js';
import { isRebuilding } from './rebuild.js';
import { versionsOf } from './schema.js';
import { readCheckpoint } from './tables.js';

/** The log and the pool wait out an outage for longer than a probe does. */
const PATIENCE_MS = 3000;

export const ProjectionState = z
  .object({
    state: z.enum(['current', 'behind', 'stopped', 'unknown']).describe('Unknown while the log cannot be read.'),
    revision: z.int().describe('The newest revision that is readable.'),
    head: z.int().nullable().describe('The newest revision in the log.'),
    lag: z
      .object({
        revisions: z.int(),
        events: z.int(),
        seconds: z.number().describe('The age of the oldest commit that is not readable yet.'),
      })
      .nullable(),
    rebuilding: z.boolean(),
    problem: z.object({ code: z.string(), detail: z.string() }).nullable(),
    projections: z.array(z.object({ name: z.string(), version: z.int() })).describe('They all move together.'),
  })
  .meta({ id: 'ProjectionState' });
export type ProjectionState = z.infer<typeof ProjectionState>;

/** How far the read models are behind the log. It refuses only if PostgreSQL does not answer. */
export async function projectionState(ledger: Ledger): Promise<ProjectionState> {
  const { database, runner, replayer } = ledger;
  const [checkpoint, rebuilding] = await promptly(
    Promise.all([readCheckpoint(database), isRebuilding(database)]),
    PATIENCE_MS,
    () => new Refusal('unavailable', 'database-unavailable', 'PostgreSQL does not answer.'),
  );
  const { revision } = checkpoint;
  const projections = Object.entries(versionsOf(replayer.projections)).map(([name, version]) => ({ name, version }));
  const known = { revision, rebuilding, projections };
  const obstacle = runner.stopped ?? runner.watcher?.unattended;
  const stopped = obstacle && obstacle.revision > revision ? problemOf(obstacle) : null;
  try {
    const { head, lag } = await promptly(
      lagBehindLog(ledger, checkpoint),
      PATIENCE_MS,
      () => new Refusal('unavailable', 'log-unavailable', 'The event log does not answer.'),
    );
    return {
      state: stopped ? 'stopped' : head > revision ? 'behind' : 'current',
      head,
      lag,
      problem: stopped,
      ...known,
    };
  } catch (error) {
    const problem = stopped ?? problemOf(error);
    return { state: stopped ? 'stopped' : 'unknown', head: null, lag: null, problem, ...known };
  }
}

async function lagBehindLog({ log, committer }: Ledger, checkpoint: Head) {
  const [oldest] = await collect(commitsAfter(log, checkpoint, { limit: 1 }));
  const head = oldest ? await committer.head() : checkpoint;
  const lag = {
    revisions: head.revision - checkpoint.revision,
    events: head.events - checkpoint.events,
    seconds: oldest ? Math.max(0, Date.now() - Date.parse(oldest.time)) / 1000 : 0,
  };
  return { head: head.revision, lag };
}

function problemOf(error: unknown): { code: string; detail: string } {
  if (error instanceof Refusal) return { code: error.code, detail: error.message };
  if (error instanceof Altered)
    return { code: 'log-altered', detail: `The event log is damaged: ${messageOf(error)}.` };
  throw error;
}
