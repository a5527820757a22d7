import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { keyAfter, Ledger, pageOf, type Page, type Paging, type When } from '#ledger';
import { ApproverRecord } from '#registry';
import { Tally } from '../changes/tally.js';
import { Revision } from '../history/list-commits.js';
import { getProposal, PROPOSALS, type StoredProposal } from './proposals.js';

export const ProposalStatus = z.enum(['pending', 'accepted', 'rejected', 'withdrawn']);

export const Proposal = z
  .object({
    id: z.int().describe('The revision that opened it.'),
    approver: z.string().optional(),
    variety: z.string().optional().describe('Instead of an approver, for a change to a variety’s documents alone.'),
    author: z.string(),
    opened: z.iso.datetime(),
    status: ProposalStatus,
    message: z.string(),
    ...Tally.shape,
    record: ApproverRecord.partial().optional().describe('Changes to the approver’s record.'),
    ...Revision.pick({ file: true, reverts: true }).shape,
  })
  .meta({ id: 'Proposal' });
export type Proposal = z.infer<typeof Proposal>;

const Step = z.object({
  revision: z.int(),
  time: z.iso.datetime(),
  user: z.string(),
  verdict: ProposalStatus.exclude(['pending']).nullable().describe('Null for a comment.'),
  text: z.string().nullable(),
});

export const DiscussedProposal = Proposal.extend({ discussion: z.array(Step) }).meta({ id: 'DiscussedProposal' });
export type DiscussedProposal = z.infer<typeof DiscussedProposal>;

export interface ProposalFilter extends When, Paging {
  approver?: string;
  author?: string;
  status?: Proposal['status'];
}

/** Newest first. */
export class ListProposals extends Query<Page<Proposal>> {
  constructor(readonly filter: ProposalFilter) {
    super();
  }
}

export class GetProposal extends Query<DiscussedProposal> {
  constructor(
    readonly id: number,
    readonly when: When,
  ) {
    super();
  }
}

function shown({ id, author, opened, status, proposed }: StoredProposal): Proposal {
  return Proposal.parse({ ...proposed.summary, ...proposed, id, author, status, opened: opened.toISOString() });
}

@QueryHandler(ListProposals)
export class ListProposalsHandler implements IQueryHandler<ListProposals> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ filter }: ListProposals): Promise<Page<Proposal>> {
    const { sql, revision } = await this.ledger.view(filter);
    const rows = await sql.rows<StoredProposal>(
      `${PROPOSALS} where id < $2::bigint and ($3::text is null or approver = $3) and ($4::text is null or author = $4)
       and ($5::text is null or status = $5) order by id desc limit $6`,
      [
        revision,
        keyAfter(filter, z.int()) ?? revision + 1,
        filter.approver,
        filter.author,
        filter.status,
        filter.limit + 1,
      ],
    );
    return pageOf(rows.map(shown), filter.limit, ({ id }) => id);
  }
}

@QueryHandler(GetProposal)
export class GetProposalHandler implements IQueryHandler<GetProposal> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ id, when }: GetProposal): Promise<DiscussedProposal> {
    const view = await this.ledger.view(when);
    const discussion = await view.sql.rows<z.infer<typeof Step>>(
      `select s.revision, c.commit->>'time' as time, coalesce(c.reviewer, c.actor) as user, s.verdict, s.text
       from proposal_steps s join commits c using (revision) where s.proposal = $2 and s.revision <= $1 order by 1`,
      [view.revision, id],
    );
    return { ...shown(await getProposal(view, id)), discussion };
  }
}
