import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { MAX_PAGE_SIZE, pageSchema } from '#ledger';
import {
  DICTIONARY_FORMATS,
  ExportDictionary,
  SCORINGS,
  Translate,
  TranslatedList,
  TranslateList,
  Translation,
  TRANSLATION_ORDERS,
  WordClassCode,
} from '#lexicon';
import { Label, LicenseCode } from '#registry';
import { Access } from '../http/access.js';
import { sendFile } from '../http/downloads.js';
import { Answers, API } from '../http/openapi.js';
import { Expression, Flag, Name, Names, PageQuery, ReadQuery, whole } from '../http/parameters.js';
import { BusController } from './bus-controller.js';

const LookupQuery = ReadQuery.extend({
  from: Name.describe('A variety: `ron-000`, `ron`, `ro` or `Romanian`.'),
  to: Name.optional().describe('Every variety if left out.'),
  distance: whole(1, 2).default(1).describe('1 is direct; 2 is inferred through one pivot.'),
  scoring: z.enum(SCORINGS).default('geometric').describe('Which of PanLex’s scores, at distance 2.'),
  order: z.enum(TRANSLATION_ORDERS).default('weight').describe('At distance 2. Direct results go by score.'),
  approver: z
    .union([Label.transform((one) => [one]), z.array(Label).max(100)])
    .optional()
    .describe('Only this approver. May be repeated.'),
  minQuality: whole(0, 9).optional().describe('Only approvers of at least this quality.'),
  licenses: Names.pipe(z.array(LicenseCode)).optional().describe('Only approvers with one of these licences.'),
  wordClasses: Names.pipe(z.array(WordClassCode)).optional().describe('Only as one of these word classes.'),
});

const evidence = Flag.optional().describe(
  'Show the meanings of direct results. Inferred ones always show their paths.',
);

const TranslationQuery = LookupQuery.extend({ text: Expression, evidence, ...PageQuery.shape });

const WordListQuery = LookupQuery.extend({ evidence, limit: whole(1, 100).default(10).describe('For each text.') });
const WordList = z.strictObject({ texts: z.array(Expression).max(1000) });

const DictionaryQuery = LookupQuery.extend({
  to: Name,
  distance: whole(1, 2).default(2).describe('1 is direct; 2 is inferred through one pivot.'),
  format: z.enum(DICTIONARY_FORMATS).default('scores').describe('`scores` is CSV with a row for each pair.'),
  best: whole(1, MAX_PAGE_SIZE).optional().describe('At most this many translations of each headword.'),
});

@ApiTags('Lookups')
@Controller(API)
export class TranslationsController extends BusController {
  @Get('translations')
  @Answers('The translations of a text, direct or inferred, best first', pageSchema(Translation))
  translate(@Query({ schema: TranslationQuery }) query: z.infer<typeof TranslationQuery>) {
    return this.queries.execute(new Translate(query));
  }

  @Post('translations')
  @Access('reader')
  @Answers('The translations of each of a list of texts, in its order', TranslatedList)
  translateList(
    @Query({ schema: WordListQuery }) query: z.infer<typeof WordListQuery>,
    @Body({ schema: WordList }) { texts }: z.infer<typeof WordList>,
  ) {
    return this.queries.execute(new TranslateList({ ...query, texts }));
  }

  @Get('dictionary')
  @Answers('A whole bilingual dictionary as a file, by headword. `Lexledger-Losses` tells what the format drops')
  @ApiProduces('application/octet-stream')
  async exportDictionary(
    @Query({ schema: DictionaryQuery }) query: z.infer<typeof DictionaryQuery>,
    @Res() reply: FastifyReply,
  ) {
    const file = await this.queries.execute(new ExportDictionary(query));
    void reply.header('lexledger-revision', file.revision);
    void reply.header('lexledger-losses', encodeURIComponent(JSON.stringify(file.losses)));
    await sendFile(reply, file.name, file.mediaType, file.content);
  }
}
