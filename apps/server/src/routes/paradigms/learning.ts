import { rm } from 'node:fs/promises';
import { Controller, Param, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { LearnFile, TABLE_LIMITS } from '#paradigms';
import { Label, line } from '#registry';
import { Caller, Calling } from '../../http/caller.js';
import { API, Commits, MayBeJob } from '../../http/openapi.js';
import { ChangeQuery, Flag, Name } from '../../http/parameters.js';
import { receive, TakesFile } from '../../http/uploads.js';
import { Jobs } from '../../jobs/jobs.js';
import { Settings } from '../../settings.js';
import { BusController } from '../bus-controller.js';
import { ChangeResult } from '../results.js';

const FILE = {
  name: line(255).default('upload').describe('The file’s name.'),
  encoding: line(40).optional().describe('For a file in a legacy code page, such as windows-1250.'),
};

const LearnQuery = ChangeQuery.extend({
  ...FILE,
  variety: Name,
  add: Flag.optional().describe('Only add; keep the lexemes and forms that the file lacks.'),
  skipInvalid: Flag.optional().describe('Learn the sound rows, and list the others as warnings.'),
  force: Flag.optional().describe('Allow the file to drop more than half of the approver’s lexemes.'),
});

const LearnResult = ChangeResult.extend({
  rows: z.int(),
  lemmas: z.int(),
  models: z.int().describe('How many models give the file’s forms, whether they are new or not.'),
}).meta({ id: 'LearnResult' });

@ApiTags('Paradigms')
@Controller(API)
export class LearningController extends BusController {
  constructor(
    private readonly jobs: Jobs,
    private readonly settings: Settings,
  ) {
    super();
  }

  @Post('approvers/:label/inflection-tables')
  @Commits('Learn model types, models and lexemes from UniMorph rows: all or nothing', LearnResult)
  @TakesFile('Lines of a lemma, a form and its tags, with tabs between them.')
  @MayBeJob()
  async learnTables(
    @Calling() caller: Caller,
    @Param('label', { schema: Label }) label: string,
    @Query({ schema: LearnQuery }) query: z.infer<typeof LearnQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const upload = { ...(await receive(caller.request, this.settings.scratch, TABLE_LIMITS.bytes)), name: query.name };
    return this.jobs.run('learn', caller, reply, async ({ signal, onProgress }) => {
      try {
        const audit = { ...caller.audit(query, upload.sha256), signal };
        return await this.commands.execute(new LearnFile(audit, label, upload, { ...query, onProgress }));
      } finally {
        await rm(upload.path, { force: true });
      }
    });
  }
}
