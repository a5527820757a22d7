import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import {
  CompareStyles,
  Concordance,
  GetConcordance,
  GetKeywords,
  Keywords,
  ListUnknownWords,
  MAX_COMPARED_TEXTS,
  SEARCH_KEYS,
  StyleComparison,
  TextWordClass,
  UnknownWord,
} from '#corpus';
import { pageSchema } from '#ledger';
import { Label } from '#registry';
import { Answers, API } from '../../http/openapi.js';
import { Expression, Flag, ListQuery, Name, ReadQuery, whole } from '../../http/parameters.js';
import { BusController } from '../bus-controller.js';

const MAX_CONTEXT = 1000;

const LinesQuery = ListQuery.extend({
  variety: Name.optional().describe('Needed if the texts are in several.'),
  text: Name.optional().describe('Only this text.'),
  approver: Label.optional().describe('Only this approver’s texts.'),
  context: whole(0, MAX_CONTEXT).default(200).describe('The most characters on either side of a match.'),
});
const ConcordanceQuery = LinesQuery.extend({
  word: Expression.describe('A word, or an expression of several.'),
  by: z.enum(SEARCH_KEYS).default('form'),
  wordClass: TextWordClass.optional(),
});
const UnknownQuery = LinesQuery.extend({ names: Flag.default(false).describe('List names instead of words.') });
const KeywordsQuery = ListQuery.extend({
  approver: Label.optional().describe('Compare with this approver’s texts only.'),
});
const StylesQuery = ReadQuery.extend({
  text: z
    .union([Name, z.array(Name).max(MAX_COMPARED_TEXTS, `may name at most ${MAX_COMPARED_TEXTS} texts`)])
    .describe('Repeat it for each text. The halves of a single one are compared.'),
});

@ApiTags('Texts')
@Controller(API)
export class UsesController extends BusController {
  @Get('concordance')
  @Answers('Where a word or an expression is attested, by form, lemma or root', Concordance)
  getConcordance(@Query({ schema: ConcordanceQuery }) query: z.infer<typeof ConcordanceQuery>) {
    return this.queries.execute(new GetConcordance(query));
  }

  @Get('unknown-words')
  @Answers('The words of the texts that the dictionary lacks, commonest first', pageSchema(UnknownWord))
  listUnknownWords(@Query({ schema: UnknownQuery }) query: z.infer<typeof UnknownQuery>) {
    return this.queries.execute(new ListUnknownWords(query));
  }

  @Get('texts/:name/keywords')
  @Answers('The words and phrases that set a text apart', Keywords)
  getKeywords(
    @Param('name', { schema: Name }) name: string,
    @Query({ schema: KeywordsQuery }) query: z.infer<typeof KeywordsQuery>,
  ) {
    return this.queries.execute(new GetKeywords(name, query));
  }

  @Get('styles')
  @Answers('The styles of some texts, and whether they differ', StyleComparison)
  compareStyles(@Query({ schema: StylesQuery }) query: z.infer<typeof StylesQuery>) {
    return this.queries.execute(new CompareStyles([query.text].flat(), query));
  }
}
