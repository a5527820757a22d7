import { Controller, Get, Post, Query, Res } from '@nestjs/common';
import { ApiBearerAuth, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Verdict, Verify } from '#ledger';
import { RebuildReadModels } from '#lexicon';
import { Access } from '../http/access.js';
import { Caller, Calling } from '../http/caller.js';
import { Answers, API, MayBeJob } from '../http/openapi.js';
import { Name } from '../http/parameters.js';
import { Jobs } from '../jobs/jobs.js';
import { BusController } from './bus-controller.js';

const VerifyQuery = z.strictObject({
  hash: z
    .string()
    .toLowerCase()
    .regex(/^[0-9a-f]{64}$/, 'must be 64 hexadecimal digits')
    .optional()
    .describe('A head hash that you kept. The check fails unless some revision has it.'),
});

const RebuildQuery = z.strictObject({ approver: Name.optional().describe('Replay this approver’s changesets alone.') });

@ApiTags('Maintenance')
@ApiBearerAuth()
@Access('signed-in')
@Controller(API)
export class MaintenanceController extends BusController {
  constructor(private readonly jobs: Jobs) {
    super();
  }

  @Get('verification')
  @Answers('Recompute every digest and link of the ledger', Verdict)
  verify(@Query({ schema: VerifyQuery }) { hash }: z.infer<typeof VerifyQuery>) {
    return this.queries.execute(new Verify(hash));
  }

  @Post('rebuilds')
  @Answers('Replay the log into the read models, while reads go on', z.object({ revision: z.int() }))
  @MayBeJob()
  rebuild(
    @Calling() caller: Caller,
    @Query({ schema: RebuildQuery }) { approver }: z.infer<typeof RebuildQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.jobs.run('rebuild', caller, reply, (watch) =>
      this.commands.execute(new RebuildReadModels(caller.user, approver, watch)),
    );
  }
}
