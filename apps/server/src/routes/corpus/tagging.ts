import { rm } from 'node:fs/promises';
import { Controller, Post, Query, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { Refusal } from '#core';
import { TagFile, TaggedFile, TrainTagger, TREEBANK_LIMITS } from '#corpus';
import { Label, line } from '#registry';
import { Background } from '../../background/background.js';
import { Access } from '../../http/access.js';
import { Caller, Calling } from '../../http/caller.js';
import { Answers, API, Commits, MayBeJob } from '../../http/openapi.js';
import { ChangeQuery, Name, ReadQuery } from '../../http/parameters.js';
import { receive, TakesFile } from '../../http/uploads.js';
import { Jobs } from '../../jobs/jobs.js';
import { Settings } from '../../settings.js';
import { BusController } from '../bus-controller.js';
import { ChangeResult } from '../results.js';

const FILE = {
  name: line(255).default('upload').describe('The file’s name.'),
  encoding: line(40).optional().describe('For a file in a legacy code page, such as windows-1250.'),
  variety: Name.default('eng-000'),
};

const TaggingQuery = ReadQuery.extend(FILE);
const TrainingQuery = ChangeQuery.extend({
  ...FILE,
  approver: Label.default('training').describe('What it had learned about the variety before is replaced.'),
});

const TrainingResult = ChangeResult.extend({
  sentences: z.int(),
  words: z.int(),
  learned: z.object({ rules: z.int(), words: z.int() }),
}).meta({ id: 'TrainingResult' });

@ApiTags('Texts')
@Controller(API)
export class TaggingController extends BusController {
  constructor(
    private readonly background: Background,
    private readonly jobs: Jobs,
    private readonly settings: Settings,
  ) {
    super();
  }

  @Post('text-trainings')
  @Commits('Learn weighted rules, words and lemmas from tagged sentences', TrainingResult)
  @TakesFile('CoNLL-U, plain or packed with gzip.')
  @MayBeJob()
  async trainTagger(
    @Calling() caller: Caller,
    @Query({ schema: TrainingQuery }) query: z.infer<typeof TrainingQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const received = await receive(caller.request, this.settings.scratch, TREEBANK_LIMITS.bytes);
    const upload = { ...received, name: query.name };
    return this.jobs.run('learn', caller, reply, async ({ signal, onProgress }) => {
      try {
        const audit = { ...caller.audit(query, upload.sha256), signal };
        return await this.background.execute(new TrainTagger(audit, upload, { ...query, onProgress }));
      } finally {
        await rm(upload.path, { force: true });
      }
    });
  }

  @Post('text-taggings')
  @Access('reader')
  @Answers('The same sentences, with the lemma, class and features of each word', TaggedFile)
  @TakesFile('CoNLL-U, plain or packed with gzip.')
  async tagFile(
    @Req() request: FastifyRequest,
    @Query({ schema: TaggingQuery }) query: z.infer<typeof TaggingQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const { path } = await receive(request, this.settings.scratch, TREEBANK_LIMITS.bytes);
    const gone = new AbortController();
    reply.raw.once('close', () => gone.abort(new Refusal('unavailable', 'cancelled', 'The client has left.')));
    try {
      return await this.queries.execute(new TagFile({ path, name: query.name }, query, gone.signal));
    } finally {
      await rm(path, { force: true });
    }
  }
}
