import { collect, Refusal } from '#core';
import type { EventLog } from '#event-log';
import { Altered } from '../changesets/changeset.js';
import { decodeCommit, LEDGER_STREAM, type Head } from '../commits/commit.js';
import { READ_SCHEMA } from './tables.js';

const WAY_OUT =
  'Check EVENTSTORE_URL, EVENTSTORE_PREFIX and DATABASE_URL. ' +
  `If this log is the right one, drop the schema ${READ_SCHEMA} and start again: it is rebuilt from the log.`;

/** Refuses read models that were not built from this log. Serving them would answer from a history that is not there. */
export async function checkOwnership(log: EventLog, checkpoint: Head): Promise<void> {
  const { revision } = checkpoint;
  if (revision === 0) return;
  const [event] = (await collect(log.read(LEDGER_STREAM, { from: revision - 1, limit: 1 }))).flat();
  if (!event) {
    const message = `The read models are at revision ${revision}, which the event log does not have.`;
    throw new Refusal('conflict', 'read-models-ahead', `${message} ${WAY_OUT}`);
  }
  try {
    if (decodeCommit(event).hash === checkpoint.hash) return;
  } catch (error) {
    if (error instanceof Altered) return; // A damaged commit is for `verify` to report, and that needs a running store.
    throw error;
  }
  const message = `The read models come from another event log: revision ${revision} has a different hash there.`;
  throw new Refusal('conflict', 'read-models-foreign', `${message} ${WAY_OUT}`);
}
