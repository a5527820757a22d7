import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { z } from 'zod';
import { pageSchema } from '#ledger';
import { Translate, Translation } from '#lexicon';
import { Answers, API } from '../http/openapi.js';
import { Expression, ListQuery, Name } from '../http/parameters.js';
import { BusController } from './bus-controller.js';

const TranslationQuery = ListQuery.extend({
  text: Expression,
  from: Name.describe('A variety: `ron-000`, `ron`, `ro` or `Romanian`.'),
  to: Name.optional().describe('Every variety if left out.'),
});

@ApiTags('Lookups')
@Controller(API)
export class TranslationsController extends BusController {
  @Get('translations')
  @Answers('The expressions that share a meaning with a text, best first', pageSchema(Translation))
  translate(@Query({ schema: TranslationQuery }) query: z.infer<typeof TranslationQuery>) {
    return this.queries.execute(new Translate(query));
  }
}
