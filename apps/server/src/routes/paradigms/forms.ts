import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { pageSchema } from '#ledger';
import {
  Analysis,
  AnalyzedWords,
  AnalyzeWords,
  CONCERNS,
  DIACRITICS,
  ExportWordList,
  ListParadigms,
  MAX_ANALYZED_WORDS,
  ReportedLexeme,
  ReportLexemes,
  SearchForms,
  ShownParadigm,
} from '#paradigms';
import { Label } from '#registry';
import { Access } from '../../http/access.js';
import { sendFile } from '../../http/downloads.js';
import { Answers, API } from '../../http/openapi.js';
import { Expression, Flag, ListQuery, Name, Names, ReadQuery } from '../../http/parameters.js';
import { BusController } from '../bus-controller.js';

const approver = Label.optional().describe('Every approver if left out.');
const diacritics = z.enum(DIACRITICS).default('auto').describe('`auto` ignores them unless the text has one.');

const ParadigmQuery = ListQuery.extend({ text: Expression.describe('A lemma.'), variety: Name, approver });
const AnalysisQuery = ReadQuery.extend({ variety: Name, diacritics });
const Words = z.strictObject({ words: z.array(Expression).max(MAX_ANALYZED_WORDS) });
const WordQuery = ListQuery.extend({ word: Expression, variety: Name, diacritics });
const FormsQuery = ListQuery.extend({
  text: Expression,
  variety: Name,
  diacritics,
  suffix: Flag.optional().describe('Find the forms that end in the text, in the order of their endings.'),
});
const WordListQuery = ReadQuery.extend({
  variety: Name,
  approver,
  listed: Flag.optional().describe('Only the forms that are flagged for the word list.'),
});
const ReportQuery = ListQuery.extend({
  concerns: Names.pipe(z.array(z.enum(CONCERNS)))
    .optional()
    .describe('Any of these. All if left out.'),
  variety: Name.optional(),
  approver,
});

@ApiTags('Paradigms')
@Controller(API)
export class FormsController extends BusController {
  @Get('paradigms')
  @Answers('The paradigms of a lemma, one for each homonym', pageSchema(ShownParadigm))
  listParadigms(@Query({ schema: ParadigmQuery }) query: z.infer<typeof ParadigmQuery>) {
    return this.queries.execute(new ListParadigms(query));
  }

  @Get('analyses')
  @Answers('The lemmas and inflections of a word, by its closest spelling', pageSchema(Analysis))
  analyzeWord(@Query({ schema: WordQuery }) { word, ...query }: z.infer<typeof WordQuery>) {
    return this.queries.execute(new SearchForms({ ...query, text: word, closest: true }));
  }

  @Post('analyses')
  @Access('reader')
  @Answers('The same in brief for each of a list of words, in its order', AnalyzedWords)
  analyzeWords(
    @Query({ schema: AnalysisQuery }) query: z.infer<typeof AnalysisQuery>,
    @Body({ schema: Words }) { words }: z.infer<typeof Words>,
  ) {
    return this.queries.execute(new AnalyzeWords({ ...query, words }));
  }

  @Get('forms')
  @Answers('Inflected forms that are a text, closest spelling first, or that end in it', pageSchema(Analysis))
  searchForms(@Query({ schema: FormsQuery }) query: z.infer<typeof FormsQuery>) {
    return this.queries.execute(new SearchForms(query));
  }

  @Get('word-list')
  @Answers('A variety’s inflected forms as text, one on each line, in the order of their code points')
  @ApiProduces('text/plain')
  async exportWordList(
    @Query({ schema: WordListQuery }) query: z.infer<typeof WordListQuery>,
    @Res() reply: FastifyReply,
  ) {
    const file = await this.queries.execute(new ExportWordList(query));
    void reply.header('lexledger-revision', file.revision);
    await sendFile(reply, file.name, file.mediaType, file.content);
  }

  @Get('lexeme-report')
  @Answers('Lexemes with a comment, a missing or needless accent, or a temporary model', pageSchema(ReportedLexeme))
  reportLexemes(@Query({ schema: ReportQuery }) query: z.infer<typeof ReportQuery>) {
    return this.queries.execute(new ReportLexemes(query));
  }
}
