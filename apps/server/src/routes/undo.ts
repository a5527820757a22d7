import { Body, Controller, Param, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { RestoreApprover, Revert } from '#lexicon';
import { Label } from '#registry';
import { Caller, Calling } from '../http/caller.js';
import { API, Commits, MayBeJob } from '../http/openapi.js';
import { ChangeQuery, Point, RevisionNumber } from '../http/parameters.js';
import { LongWork } from '../jobs/long-work.js';
import { ChangeResult } from './results.js';

const Restoration = z.strictObject({ to: Point.describe('A revision, a date or a time.') });

@ApiTags('History')
@Controller(API)
export class UndoController {
  constructor(private readonly longWork: LongWork) {}

  @Post('revisions/:revision/revert')
  @Commits('Commit the inverse of a revision, or list the later changes that are in its way', ChangeResult)
  @MayBeJob()
  revert(
    @Calling() caller: Caller,
    @Param('revision', { schema: RevisionNumber }) revision: number,
    @Query({ schema: ChangeQuery }) query: ChangeQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.longWork.run(
      'revert',
      caller,
      reply,
      ({ signal, onProgress }) => new Revert({ ...caller.audit(query), signal }, revision, { ...query, onProgress }),
    );
  }

  @Post('approvers/:label/restore')
  @Commits('Make an approver say again what it said at an earlier revision', ChangeResult)
  @MayBeJob()
  restoreApprover(
    @Calling() caller: Caller,
    @Param('label', { schema: Label }) label: string,
    @Body({ schema: Restoration }) { to }: z.infer<typeof Restoration>,
    @Query({ schema: ChangeQuery }) query: ChangeQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.longWork.run(
      'restore-approver',
      caller,
      reply,
      ({ signal, onProgress }) =>
        new RestoreApprover({ ...caller.audit(query), signal }, label, to, { ...query, onProgress }),
    );
  }

  @Post('approvers/:label/withdraw')
  @Commits('Retract all that an approver asserts. Its record and history stay', ChangeResult)
  @MayBeJob()
  withdrawApprover(
    @Calling() caller: Caller,
    @Param('label', { schema: Label }) label: string,
    @Query({ schema: ChangeQuery }) query: ChangeQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.restoreApprover(caller, label, { to: 0 }, query, reply);
  }
}
