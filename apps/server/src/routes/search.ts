import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { z } from 'zod';
import { pageSchema } from '#ledger';
import {
  AlphabeticalPage,
  BrowseVariety,
  ExpressionPage,
  FoundDefinition,
  FoundExpression,
  GetExpression,
  SearchDefinitions,
  SearchExpressions,
} from '#lexicon';
import { Answers, API } from '../http/openapi.js';
import { Expression, Id, ListQuery, Name } from '../http/parameters.js';
import { BusController } from './bus-controller.js';

const SearchQuery = ListQuery.extend({
  text: Expression.describe('`*` stands for any characters, and `?` for one.'),
  variety: Name.optional().describe('Every variety if left out.'),
});
const DefinitionsQuery = SearchQuery.extend({ text: Expression.describe('Words, in any order. All must occur.') });
const BrowseQuery = ListQuery.extend({ from: Expression.optional().describe('Start where this word would stand.') });
const ExpressionQuery = ListQuery.extend({ text: Expression, variety: Name });

@ApiTags('Lookups')
@Controller(API)
export class SearchController extends BusController {
  @Get('search')
  @Answers(
    'Expressions that are, inflect to, begin with, fit or resemble a text, best first',
    pageSchema(FoundExpression),
  )
  searchExpressions(@Query({ schema: SearchQuery }) query: z.infer<typeof SearchQuery>) {
    return this.queries.execute(new SearchExpressions(query));
  }

  @Get('definitions')
  @Answers('Definitions that have some words, best first', pageSchema(FoundDefinition))
  searchDefinitions(@Query({ schema: DefinitionsQuery }) query: z.infer<typeof DefinitionsQuery>) {
    return this.queries.execute(new SearchDefinitions(query));
  }

  @Get('varieties/:variety/expressions')
  @Answers('A variety’s expressions, in its language’s alphabetical order', AlphabeticalPage)
  browseVariety(
    @Param('variety', { schema: Name }) variety: string,
    @Query({ schema: BrowseQuery }) query: z.infer<typeof BrowseQuery>,
  ) {
    return this.queries.execute(new BrowseVariety(variety, query));
  }

  @Get('expression')
  @Answers('An expression and a page of its meanings, by its text', ExpressionPage)
  findExpression(@Query({ schema: ExpressionQuery }) { text, variety, ...query }: z.infer<typeof ExpressionQuery>) {
    return this.queries.execute(new GetExpression({ text, variety }, query));
  }

  @Get('expressions/:id')
  @Answers('An expression and a page of its meanings, by its ID', ExpressionPage)
  getExpression(@Param('id', { schema: Id }) id: number, @Query({ schema: ListQuery }) query: ListQuery) {
    return this.queries.execute(new GetExpression({ id }, query));
  }
}
