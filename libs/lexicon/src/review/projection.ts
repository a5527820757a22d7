import { EntitySchema } from 'typeorm';
import type { Projection } from '#ledger';
import { VERDICT_EVENTS, type ProposalEvent, type Proposed, type Verdict } from './events.js';

const Proposals = new EntitySchema<{
  id: number;
  approver: string | null;
  author: string;
  proposed: Proposed;
  verdict: Verdict | null;
  closed: number | null;
}>({
  name: 'proposals',
  columns: {
    id: { type: 'integer', primary: true },
    approver: { type: 'text', nullable: true },
    author: { type: 'text' },
    proposed: { type: 'json' },
    verdict: { type: 'text', nullable: true },
    closed: { type: 'integer', nullable: true },
  },
  indices: [{ name: 'proposals_by_approver', columns: ['approver', 'id'] }],
});

/** Comments and verdicts. Who made one, and when, is in the commit of its revision. */
const Steps = new EntitySchema<{ proposal: number; revision: number; verdict: Verdict | null; text: string | null }>({
  name: 'proposal_steps',
  columns: {
    proposal: { type: 'integer', primary: true },
    revision: { type: 'integer', primary: true },
    verdict: { type: 'text', nullable: true },
    text: { type: 'text', nullable: true },
  },
});

export const reviewProjection: Projection<ProposalEvent> = {
  name: 'review',
  version: 1,
  events: {
    ProposalOpened: [],
    ProposalCommented: [],
    ProposalAccepted: [],
    ProposalRejected: [],
    ProposalWithdrawn: [],
  },
  entities: [Proposals, Steps] as EntitySchema[],

  async apply(transaction, events, { revision, actor }) {
    const { entities } = transaction;
    for (const event of events) {
      if (event.type === 'ProposalOpened') {
        const { type, serial, ...proposed } = event;
        const values = [revision, event.approver, actor, JSON.stringify(proposed)];
        await transaction.run('insert into proposals (id, approver, author, proposed) values ($1, $2, $3, $4)', values);
      } else if (event.type === 'ProposalCommented') {
        await entities.insert(Steps, { proposal: event.proposal, revision, text: event.text });
      } else {
        const verdict = (Object.keys(VERDICT_EVENTS) as Verdict[]).find((each) => VERDICT_EVENTS[each] === event.type);
        await entities.insert(Steps, { proposal: event.proposal, revision, verdict, text: event.reason });
        await entities.update(Proposals, { id: event.proposal }, { verdict, closed: revision });
      }
    }
  },
};
