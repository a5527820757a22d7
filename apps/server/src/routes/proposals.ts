import { Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { pageSchema } from '#ledger';
import {
  AcceptProposal,
  AnswerProposal,
  DiscussedProposal,
  DocumentDifference,
  GetProposal,
  GetProposedChanges,
  ListProposals,
  MeaningDifference,
  Proposal,
  ProposalStatus,
} from '#lexicon';
import { permanentLine } from '#registry';
import { Caller, Calling } from '../http/caller.js';
import { Answers, API, Commits, MayBeJob } from '../http/openapi.js';
import { ChangeQuery, ListQuery, Name, ReadQuery, RevisionNumber, WriteQuery } from '../http/parameters.js';
import { LongWork } from '../jobs/long-work.js';
import { BusController } from './bus-controller.js';
import { ChangeResult, Receipt } from './results.js';

const ProposalsQuery = ListQuery.extend({
  approver: Name.optional(),
  author: Name.optional(),
  status: ProposalStatus.optional(),
});
const AcceptQuery = ChangeQuery.omit({ propose: true });
const Remark = permanentLine(10_000);
const Comment = z.strictObject({ text: Remark });
const Reason = z.strictObject({ reason: Remark });
const OptionalReason = Reason.partial().default({});

const ProposalId = () => Param('id', { schema: RevisionNumber });

/** A proposal is opened by any change to an approver that is sent with `propose=true`. */
@ApiTags('Review')
@Controller(`${API}/proposals`)
export class ProposalsController extends BusController {
  constructor(private readonly longWork: LongWork) {
    super();
  }

  @Get()
  @Answers('The proposals, newest first', pageSchema(Proposal))
  listProposals(@Query({ schema: ProposalsQuery }) query: z.infer<typeof ProposalsQuery>) {
    return this.queries.execute(new ListProposals(query));
  }

  @Get(':id')
  @Answers('A proposal, with its comments and verdict', DiscussedProposal)
  getProposal(@ProposalId() id: number, @Query({ schema: ReadQuery }) query: ReadQuery) {
    return this.queries.execute(new GetProposal(id, query));
  }

  @Get(':id/differences')
  @Answers('What a proposal would change', pageSchema(z.union([MeaningDifference, DocumentDifference])))
  getProposedChanges(@ProposalId() id: number, @Query({ schema: ListQuery }) query: ListQuery) {
    return this.queries.execute(new GetProposedChanges(id, query));
  }

  @Post(':id/comments')
  @Commits('Comment on a proposal', Receipt)
  commentOnProposal(
    @Calling() caller: Caller,
    @ProposalId() id: number,
    @Body({ schema: Comment }) { text }: z.infer<typeof Comment>,
    @Query({ schema: WriteQuery }) query: WriteQuery,
  ) {
    return this.commands.execute(new AnswerProposal(caller.audit(query), id, { comment: text }));
  }

  @Post(':id/accept')
  @Commits('Check a proposal again and commit it, or list the later changes that it conflicts with', ChangeResult)
  @MayBeJob()
  acceptProposal(
    @Calling() caller: Caller,
    @ProposalId() id: number,
    @Body({ schema: OptionalReason }) { reason }: z.infer<typeof OptionalReason>,
    @Query({ schema: AcceptQuery }) query: z.infer<typeof AcceptQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.longWork.run(
      'accept',
      caller,
      reply,
      ({ signal, onProgress }) =>
        new AcceptProposal({ ...caller.audit(query), signal }, id, reason, { ...query, onProgress }),
    );
  }

  @Post(':id/reject')
  @Commits('Reject a proposal, with a reason', Receipt)
  rejectProposal(
    @Calling() caller: Caller,
    @ProposalId() id: number,
    @Body({ schema: Reason }) { reason }: z.infer<typeof Reason>,
    @Query({ schema: WriteQuery }) query: WriteQuery,
  ) {
    return this.commands.execute(new AnswerProposal(caller.audit(query), id, { verdict: 'rejected', reason }));
  }

  @Post(':id/withdraw')
  @Commits('Withdraw your own proposal', Receipt)
  withdrawProposal(
    @Calling() caller: Caller,
    @ProposalId() id: number,
    @Body({ schema: OptionalReason }) { reason }: z.infer<typeof OptionalReason>,
    @Query({ schema: WriteQuery }) query: WriteQuery,
  ) {
    return this.commands.execute(new AnswerProposal(caller.audit(query), id, { verdict: 'withdrawn', reason }));
  }
}
