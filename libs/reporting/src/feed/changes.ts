import type { Sql } from '#database';
import { Altered, type Commit, type Ledger, type Recorded } from '#ledger';
import { assertionIn, isMeaningEvent, isRetraction, meaningId, revisionOf } from '#lexicon';
import { idOf, type Position } from './position.js';

export const FEED_DETAILS = ['events', 'commits'] as const;
export type FeedDetail = (typeof FEED_DETAILS)[number];

export interface FeedMessage {
  id: string;
  event: 'assertion' | 'record' | 'commit';
  data: object;
}

// The table holds a commit from the moment that its revision is readable, and never before.
const NEXT_COMMITS = 'select commit from commits where revision > $1 order by revision limit 100';

// The `+ 0` keeps PostgreSQL to the key: one revision may have removed a million rows.
const RETRACTED_IDS = `
  select r.serial, (select a.id from assertions a
                    where a.meaning = r.meaning and a.variety = r.variety and a.removed + 0 = $1
                      and (a.kind, a.text, a.variable, a.value) = (r.kind, r.text, r.variable, r.value)) as id
  from json_to_recordset($2)
    as r (serial bigint, meaning bigint, kind text, variety text, text text, variable text, value text)`;

/**
 * Everything after a position, in batches, until the signal: each revision's events, and then its commit. It reads only
 * when it is asked for more, and holds no connection in between, so a slow consumer costs a batch or two of memory.
 */
export async function* changesAfter(ledger: Ledger, start: Position, detail: FeedDetail, signal: AbortSignal) {
  let { revision, events: sent } = start;
  while (!signal.aborted) {
    await ledger.runner.pass(revision, signal);
    for (const { commit } of await ledger.database.rows<{ commit: Commit }>(NEXT_COMMITS, [revision])) {
      if (detail === 'events') yield* eventsOf(ledger, commit, sent);
      [revision, sent] = [commit.revision, 0];
      yield [{ id: idOf({ revision, events: 0 }), event: 'commit', data: revisionOf(commit) }] satisfies FeedMessage[];
    }
  }
}

async function* eventsOf({ replayer, database }: Ledger, commit: Commit, sent: number): AsyncGenerator<FeedMessage[]> {
  const { revision, changeset, eventsBefore } = commit;
  if (sent === changeset.events) return;
  // Both number the events from 1. Only a whole changeset can be checked against its digest.
  for await (const events of sent === 0 ? replayer.events(changeset, 0) : replayer.eventsFrom(changeset, sent)) {
    const retracted = await retractedIds(database, commit, events);
    yield events.map((recorded) => {
      const { serial, ...event } = recorded;
      const id = idOf({ revision: revision - 1, events: serial });
      if (!isMeaningEvent(event)) return { id, event: 'record', data: { revision, ...event } };
      const ids = { id: retracted.get(serial) ?? eventsBefore + serial, meaning: meaningId(event.meaning, commit) };
      return { id, event: 'assertion', data: { revision, ...event, ...ids } };
    });
    sent += events.length;
  }
  if (sent < changeset.events) throw new Altered(`revision ${revision} has lost events since its commit`);
}

/** A retraction names its assertion by content. A consumer that keeps rows by ID needs that ID. */
async function retractedIds(sql: Sql, commit: Commit, events: Recorded[]): Promise<Map<number, number>> {
  const retractions = events
    .filter(isMeaningEvent)
    .filter(isRetraction)
    .map((event) => ({ serial: event.serial, meaning: meaningId(event.meaning, commit), ...assertionIn(event) }));
  if (retractions.length === 0) return new Map();
  const values = [commit.revision, JSON.stringify(retractions)];
  const rows = await sql.rows<{ serial: number; id: number }>(RETRACTED_IDS, values);
  return new Map(rows.map(({ serial, id }) => [serial, id]));
}
