import { Controller, Delete, Get, Param, Query } from '@nestjs/common';
import { ApiBearerAuth, ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Ledger, pageSchema } from '#ledger';
import { users } from '#registry';
import { Access } from '../http/access.js';
import { Caller, Calling } from '../http/caller.js';
import { Answers, API } from '../http/openapi.js';
import { whole } from '../http/parameters.js';
import { Job } from '../jobs/job.js';
import { Jobs } from '../jobs/jobs.js';

const JobQuery = z.strictObject({
  waitMs: whole(0, 10_000).default(0).describe('Wait up to this long for the job to end.'),
});

@ApiTags('Jobs')
@ApiBearerAuth()
@Access('signed-in')
@Controller(`${API}/jobs`)
export class JobsController {
  constructor(
    private readonly jobs: Jobs,
    private readonly ledger: Ledger,
  ) {}

  @Get()
  @Answers('Your newest 100 jobs of the last week; for a superuser, everyone’s', pageSchema(Job))
  async listJobs(@Calling() caller: Caller) {
    return { items: await this.jobs.list(await this.whose(caller)), next: null };
  }

  @Get(':id')
  @Answers('A job’s progress, or how it ended', Job)
  async getJob(
    @Calling() caller: Caller,
    @Param('id', { schema: z.uuid() }) id: string,
    @Query({ schema: JobQuery }) { waitMs }: z.infer<typeof JobQuery>,
  ) {
    return this.jobs.get(id, await this.whose(caller), waitMs);
  }

  @Delete(':id')
  @Answers('Cancel a job that has not yet committed', Job)
  async cancelJob(@Calling() caller: Caller, @Param('id', { schema: z.uuid() }) id: string) {
    return this.jobs.cancel(id, await this.whose(caller));
  }

  private async whose({ user }: Caller): Promise<string | null> {
    const { superuser, approved } = await users.get(await this.ledger.view(), user);
    return superuser && approved ? null : user;
  }
}
