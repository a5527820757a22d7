import { Controller, Post, Query, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { TagFile, TaggedFile, TrainTagger, TREEBANK_LIMITS } from '#corpus';
import { Label, line } from '#registry';
import { Access } from '../../http/access.js';
import { Caller, Calling } from '../../http/caller.js';
import { Answers, API, Commits, MayBeJob } from '../../http/openapi.js';
import { ChangeQuery, Name, ReadQuery } from '../../http/parameters.js';
import { whileAwaited } from '../../http/slow-clients.js';
import { TakesFile, withUpload } from '../../http/uploads.js';
import { LongWork } from '../../jobs/long-work.js';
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
    private readonly longWork: LongWork,
    private readonly settings: Settings,
  ) {
    super();
  }

  @Post('text-trainings')
  @Commits('Learn weighted rules, words and lemmas from tagged sentences', TrainingResult)
  @TakesFile('CoNLL-U, plain or packed with gzip.')
  @MayBeJob()
  trainTagger(
    @Calling() caller: Caller,
    @Query({ schema: TrainingQuery }) query: z.infer<typeof TrainingQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const file = { name: query.name, maxBytes: TREEBANK_LIMITS.bytes };
    return this.longWork.runOnFile('train', caller, reply, file, (upload, { signal, onProgress }) => {
      const audit = { ...caller.audit(query, upload.sha256), signal };
      return new TrainTagger(audit, upload, { ...query, onProgress });
    });
  }

  @Post('text-taggings')
  @Access('reader')
  @Answers('The same sentences, with the lemma, class and features of each word', TaggedFile)
  @TakesFile('CoNLL-U, plain or packed with gzip.')
  tagFile(
    @Req() request: FastifyRequest,
    @Query({ schema: TaggingQuery }) query: z.infer<typeof TaggingQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const file = { name: query.name, maxBytes: TREEBANK_LIMITS.bytes };
    return withUpload(request, this.settings.scratch, file, (upload) =>
      this.queries.execute(new TagFile(upload, query, whileAwaited(reply))),
    );
  }
}
