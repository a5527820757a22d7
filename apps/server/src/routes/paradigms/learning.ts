import { Controller, Get, Param, Post, Query, Req, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { pageSchema } from '#ledger';
import {
  ExportTables,
  Inflected,
  InflectFile,
  LearnFile,
  ModelSuggestion,
  SuggestModels,
  TABLE_LIMITS,
} from '#paradigms';
import { Label, line } from '#registry';
import { Access } from '../../http/access.js';
import { Caller, Calling } from '../../http/caller.js';
import { sendFile } from '../../http/downloads.js';
import { Answers, API, Commits, MayBeJob } from '../../http/openapi.js';
import { ChangeQuery, Expression, Flag, Name, ReadQuery } from '../../http/parameters.js';
import { whileAwaited } from '../../http/slow-clients.js';
import { TakesFile, withUpload } from '../../http/uploads.js';
import { LongWork } from '../../jobs/long-work.js';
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

const InflectQuery = ReadQuery.extend({ ...FILE, variety: Name });
const TablesQuery = ReadQuery.extend({
  variety: Name,
  approver: Label.optional().describe('Every approver if left out.'),
});
const SuggestionQuery = ReadQuery.extend({
  variety: Name,
  form: Expression.describe('The word. An apostrophe marks its stress.'),
  type: line(20).optional().describe('Only models of this type.'),
});

@ApiTags('Paradigms')
@Controller(API)
export class LearningController extends BusController {
  constructor(
    private readonly longWork: LongWork,
    private readonly settings: Settings,
  ) {
    super();
  }

  @Post('approvers/:label/inflection-tables')
  @Commits('Learn model types, models and lexemes from UniMorph rows: all or nothing', LearnResult)
  @TakesFile('Lines of a lemma, a form and its tags, with tabs between them.')
  @MayBeJob()
  learnTables(
    @Calling() caller: Caller,
    @Param('label', { schema: Label }) label: string,
    @Query({ schema: LearnQuery }) query: z.infer<typeof LearnQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const file = { name: query.name, maxBytes: TABLE_LIMITS.bytes };
    return this.longWork.runOnFile('learn', caller, reply, file, (upload, { signal, onProgress }) => {
      const audit = { ...caller.audit(query, upload.sha256), signal };
      return new LearnFile(audit, label, upload, { ...query, onProgress });
    });
  }

  @Get('inflection-tables')
  @Answers('A variety’s inflected forms as UniMorph rows, in a stable order')
  @ApiProduces('text/tab-separated-values')
  async exportTables(@Query({ schema: TablesQuery }) query: z.infer<typeof TablesQuery>, @Res() reply: FastifyReply) {
    const file = await this.queries.execute(new ExportTables(query));
    void reply.header('lexledger-revision', file.revision);
    void reply.header('lexledger-losses', encodeURIComponent(JSON.stringify(file.losses)));
    await sendFile(reply, file.name, file.mediaType, file.content);
  }

  @Post('inflections')
  @Access('reader')
  @Answers('A form for each line, in order: the known one, or else a guess', z.object({ items: z.array(Inflected) }))
  @TakesFile('Lines of a lemma, a tab and tags.')
  async inflect(
    @Req() request: FastifyRequest,
    @Query({ schema: InflectQuery }) query: z.infer<typeof InflectQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const file = { name: query.name, maxBytes: TABLE_LIMITS.questionBytes };
    const items = await withUpload(request, this.settings.scratch, file, (upload) =>
      this.queries.execute(new InflectFile(upload, query, whileAwaited(reply))),
    );
    return { items };
  }

  @Get('model-suggestions')
  @Answers('Models for a new word, from similar known words', pageSchema(ModelSuggestion))
  async suggestModels(@Query({ schema: SuggestionQuery }) query: z.infer<typeof SuggestionQuery>) {
    return { items: await this.queries.execute(new SuggestModels(query)), next: null };
  }
}
