import { Controller, Get, Post, Query, Res } from '@nestjs/common';
import { ApiBearerAuth, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Ledger, Verdict, Verify } from '#ledger';
import { RebuildReadModels } from '#lexicon';
import { BackUp, requireSuperuserIn, Restore } from '#registry';
import { Access } from '../http/access.js';
import { Caller, Calling } from '../http/caller.js';
import { sendFile } from '../http/downloads.js';
import { Answers, API, MayBeJob } from '../http/openapi.js';
import { Name } from '../http/parameters.js';
import { TakesFile } from '../http/uploads.js';
import { LongWork } from '../jobs/long-work.js';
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

const MAX_BACKUP_BYTES = 256 * 2 ** 30;

@ApiTags('Maintenance')
@ApiBearerAuth()
@Access('signed-in')
@Controller(API)
export class MaintenanceController extends BusController {
  constructor(
    private readonly longWork: LongWork,
    private readonly ledger: Ledger,
  ) {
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
    return this.longWork.run('rebuild', caller, reply, (watch) => new RebuildReadModels(caller.user, approver, watch));
  }

  @Get('backup')
  @Answers('The log and the accounts, as one file. `Lexledger-Revision` and `Lexledger-Hash` name its head')
  async backUp(@Calling() caller: Caller, @Res() reply: FastifyReply) {
    const { revision, hash, content } = await this.queries.execute(new BackUp(caller.user));
    void reply.headers({ 'lexledger-revision': revision, 'lexledger-hash': hash, 'cache-control': 'no-store' });
    await sendFile(reply, `lexledger-${revision}.backup`, 'application/gzip', content);
  }

  @Post('restorations')
  @Answers('Load a backup into this store, which must be empty', z.object({ revision: z.int(), hash: z.string() }))
  @TakesFile('A backup.')
  @MayBeJob()
  async restore(@Calling() caller: Caller, @Res({ passthrough: true }) reply: FastifyReply) {
    // The handler decides, but nobody else should get to fill the disk before it does.
    await requireSuperuserIn(await this.ledger.view(), caller.user, 'restore a backup');
    const file = { name: 'backup', maxBytes: MAX_BACKUP_BYTES };
    return this.longWork.runOnFile(
      'restore',
      caller,
      reply,
      file,
      ({ path }, watch) => new Restore(caller.user, path, watch),
    );
  }
}
