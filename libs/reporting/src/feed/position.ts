import { Refusal } from '#core';
import type { Ledger } from '#ledger';

/** How far a consumer has come: through a whole revision, and some events into the next. */
export interface Position {
  revision: number;
  events: number;
}

/**
 * `7` is the commit of revision 7, and `8.3` the third event of revision 8. These are places in the log, so they mean
 * the same on every server, and after any restart, rebuild or restore.
 */
export function idOf({ revision, events }: Position): string {
  return events === 0 ? `${revision}` : `${revision + 1}.${events}`;
}

/** The position that an ID names, once that is readable here. Without an ID, the present. */
export async function positionAt(ledger: Ledger, id: string | undefined): Promise<Position> {
  if (id === undefined) return { revision: (await ledger.view()).revision, events: 0 };
  const [, whole, part] = /^(\d{1,9})(?:\.([1-9]\d{0,9}))?$/.exec(id) ?? [];
  if (whole === undefined) {
    const message = 'A place in the feed is a revision, such as 7, or the ID of an event, such as 8.3.';
    throw new Refusal('malformed', 'invalid-event-id', message);
  }
  const revision = Number(whole);
  if (part === undefined) return { revision: (await ledger.view({ asOf: revision })).revision, events: 0 };
  const { changeset } = await ledger.commitAt(revision);
  if (Number(part) <= changeset.events) return { revision: revision - 1, events: Number(part) };
  throw new Refusal(
    'not-found',
    'unknown-event',
    `There is no event ${id}; the last is ${revision}.${changeset.events}.`,
  );
}
