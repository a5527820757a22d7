import { Refusal, type AnyIterable } from '#core';
import type { Recorded, View } from '#ledger';
import { assertionIn, isMeaningEvent, isRetraction } from '../meanings/events.js';
import { fact } from '../meanings/facts.js';
import type { Patch } from '../patches/rules.js';
import type { Proposed, Verdict } from './events.js';

export interface StoredProposal {
  id: number;
  author: string;
  opened: Date;
  status: Verdict | 'pending';
  proposed: Proposed;
}

/** SQL for the proposals as they stood at revision $1. */
export const PROPOSALS = `
  select * from (
    select p.id, p.approver, p.author, c.time as opened, p.proposed,
           case when p.closed <= $1 then p.verdict else 'pending' end as status
    from proposals p join commits c on c.revision = p.id where p.id <= $1) proposals`;

export async function getProposal({ sql, revision }: View, id: number): Promise<StoredProposal> {
  const found = await sql.first<StoredProposal>(`${PROPOSALS} where id = $2`, [revision, id]);
  if (!found) throw new Refusal('not-found', 'unknown-proposal', `There is no proposal ${id}.`);
  return found;
}

/** A changeset as a patch for each meaning, with the serial of its last event. A meaning's events stand together. */
export async function* patchesIn(changeset: AnyIterable<Recorded[]>) {
  let open: (Patch & { ref: string | number; end: number }) | undefined;
  for await (const events of changeset) {
    const whole: (Patch & { end: number })[] = [];
    for (const event of events.filter(isMeaningEvent)) {
      if (open?.ref !== event.meaning) {
        if (open) whole.push(open);
        const meaning = typeof event.meaning === 'number' ? event.meaning : null;
        open = { ref: event.meaning, meaning, retract: [], assert: [], end: 0 };
      }
      const { kind, variety, text, variable, value } = assertionIn(event);
      (isRetraction(event) ? open.retract : open.assert).push(fact(kind, variety, text, variable, value));
      open.end = event.serial;
    }
    if (whole.length > 0) yield whole;
  }
  if (open) yield [open];
}
