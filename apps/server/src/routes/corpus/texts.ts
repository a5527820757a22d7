import { Readable } from 'node:stream';
import { Body, Controller, Delete, Get, Param, Post, Put, Query, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import {
  AddText,
  AnalyseText,
  EncodeText,
  ExplainSentence,
  Explanation,
  GetOriginal,
  GetText,
  ListSentences,
  ListTexts,
  MAX_TEXT_BYTES,
  PASSAGE_LENGTH,
  RetractText,
  ShownSentence,
  TextAnalysis,
  TextSummary,
} from '#corpus';
import { pageSchema } from '#ledger';
import { Label, line, permanentLine } from '#registry';
import { Access } from '../../http/access.js';
import { Caller, Calling } from '../../http/caller.js';
import { sendFile } from '../../http/downloads.js';
import { Tagged } from '../../http/etag.js';
import { Answers, API, Commits, MayBeJob } from '../../http/openapi.js';
import { ChangeQuery, ListQuery, Name, ReadQuery, whole } from '../../http/parameters.js';
import { TakesFile } from '../../http/uploads.js';
import { LongWork } from '../../jobs/long-work.js';
import { BusController } from '../bus-controller.js';
import { ChangeResult } from '../results.js';

const TextName = permanentLine(255).refine((name) => !/\/|^\.+$/.test(name), 'must hold no slash, and not only dots');
const SentenceNumber = whole(1, 2 ** 31 - 1);

const TextsQuery = ListQuery.extend({ approver: Label.optional(), variety: Name.optional() });
const SentencesQuery = ListQuery.extend({ from: SentenceNumber.optional().describe('The first sentence to give.') });

const AddQuery = ChangeQuery.extend({
  approver: Label.optional().describe('`texts` if left out. It is registered if it is new.'),
  variety: Name.optional().describe('English if left out.'),
  encoding: line(40).toLowerCase().optional().describe('Needed unless the file is UTF-8 or has a byte-order mark.'),
});

const Analysed = z.strictObject({
  text: z
    .string()
    .max(PASSAGE_LENGTH)
    .regex(/^[^\0]*$/, 'must hold no zero character'),
  variety: Name.default('eng-000'),
  explain: z.boolean().optional().describe('Give the rules behind each choice.'),
});

@ApiTags('Texts')
@Controller(API)
export class TextsController extends BusController {
  constructor(private readonly longWork: LongWork) {
    super();
  }

  @Get('texts')
  @Answers('Texts, by name', pageSchema(TextSummary))
  listTexts(@Query({ schema: TextsQuery }) query: z.infer<typeof TextsQuery>) {
    return this.queries.execute(new ListTexts(query));
  }

  @Get('texts/:name')
  @Answers('A text’s approver, variety and size', TextSummary)
  @Tagged()
  getText(@Param('name', { schema: TextName }) name: string, @Query({ schema: ReadQuery }) query: ReadQuery) {
    return this.queries.execute(new GetText(name, query));
  }

  @Get('texts/:name/sentences')
  @Answers('A text’s sentences, with the reading and the code of each unit', pageSchema(ShownSentence))
  listSentences(
    @Param('name', { schema: TextName }) name: string,
    @Query({ schema: SentencesQuery }) query: z.infer<typeof SentencesQuery>,
  ) {
    return this.queries.execute(new ListSentences(name, query));
  }

  @Get('texts/:name/sentences/:number/explanation')
  @Answers('A sentence, with the rules behind each choice as they were when it was encoded', Explanation)
  explainSentence(
    @Param('name', { schema: TextName }) name: string,
    @Param('number', { schema: SentenceNumber }) number: number,
    @Query({ schema: ReadQuery }) query: ReadQuery,
  ) {
    return this.queries.execute(new ExplainSentence(name, number, query));
  }

  @Get('texts/:name/original')
  @Answers('The bytes that were added')
  @ApiProduces('application/octet-stream')
  async getOriginal(
    @Param('name', { schema: TextName }) name: string,
    @Query({ schema: ReadQuery }) query: ReadQuery,
    @Res() reply: FastifyReply,
  ) {
    const { revision, bytes } = await this.queries.execute(new GetOriginal(name, query));
    await sendFile(
      reply.header('lexledger-revision', revision),
      name,
      'application/octet-stream',
      Readable.from([bytes]),
    );
  }

  @Post('text-analyses')
  @Access('reader')
  @Answers('Encode a short text, and record nothing', TextAnalysis)
  analyseText(
    @Body({ schema: Analysed }) body: z.infer<typeof Analysed>,
    @Query({ schema: ReadQuery }) query: ReadQuery,
  ) {
    return this.queries.execute(new AnalyseText({ ...body, ...query }));
  }

  @Put('texts/:name')
  @Commits('Add a text and its encoding, or replace it', ChangeResult)
  @TakesFile('Plain text.')
  @MayBeJob()
  addText(
    @Calling() caller: Caller,
    @Param('name', { schema: TextName }) name: string,
    @Query({ schema: AddQuery }) query: z.infer<typeof AddQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const file = { name, maxBytes: MAX_TEXT_BYTES };
    return this.longWork.runOnFile('add-text', caller, reply, file, (upload, { signal, onProgress }) => {
      const audit = { ...caller.audit(query, upload.sha256), signal };
      return new AddText(audit, upload, { ...query, onProgress });
    });
  }

  @Post('texts/:name/encodings')
  @Commits('Encode a text by the present dictionary, recording only what differs', ChangeResult)
  @MayBeJob()
  encodeText(
    @Calling() caller: Caller,
    @Param('name', { schema: TextName }) name: string,
    @Query({ schema: ChangeQuery }) query: ChangeQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.longWork.run(
      'encode-text',
      caller,
      reply,
      ({ signal, onProgress }) => new EncodeText({ ...caller.audit(query), signal }, name, { ...query, onProgress }),
    );
  }

  @Delete('texts/:name')
  @Commits('Retract a text. Its history and its codes stay', ChangeResult)
  @MayBeJob()
  retractText(
    @Calling() caller: Caller,
    @Param('name', { schema: TextName }) name: string,
    @Query({ schema: ChangeQuery }) query: ChangeQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    return this.longWork.run(
      'retract-text',
      caller,
      reply,
      ({ signal, onProgress }) => new RetractText({ ...caller.audit(query), signal }, name, { ...query, onProgress }),
    );
  }
}
