import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { AskFacts, FactAnswers, ListRelations, MAX_QUESTION_LENGTH, VirtualRelations } from '#corpus';
import { Answers, API } from '../../http/openapi.js';
import { ListQuery, Name, Names } from '../../http/parameters.js';
import { BusController } from '../bus-controller.js';

const RelationsQuery = ListQuery.extend({ variety: Name.optional().describe('English if left out.') });
const TextsQuery = RelationsQuery.extend({ text: Name.optional().describe('Ask this text alone.') });

const QuelQuery = TextsQuery.extend({
  query: z
    .string()
    .max(MAX_QUESTION_LENGTH, `must be at most ${MAX_QUESTION_LENGTH} characters`)
    .refine((text) => !text.includes('\0'), 'must not hold a NUL character')
    .describe('In QUEL, such as `range of e is birth retrieve (e.birth_place) where e.author="Albert Einstein"`.'),
});

const PlainQuery = TextsQuery.extend({
  retrieve: Names.optional().describe('The attributes to give. All, if left out.'),
}).catchall(Name);

@ApiTags('Texts')
@Controller(API)
export class FactsController extends BusController {
  @Get('relations')
  @Answers('The virtual relations that texts can be asked about, with their attributes', VirtualRelations)
  listRelations(@Query({ schema: RelationsQuery }) query: z.infer<typeof RelationsQuery>) {
    return this.queries.execute(new ListRelations(query));
  }

  @Get('facts/:relation')
  @Answers('A relation’s facts. Any other parameter names an attribute and its value: `author=Einstein`', FactAnswers)
  listFacts(
    @Param('relation', { schema: Name }) relation: string,
    @Query({ schema: PlainQuery }) query: z.infer<typeof PlainQuery>,
  ) {
    const { asOf, minRevision, limit, after, variety, text, retrieve, ...where } = query;
    const request = { asOf, minRevision, limit, after, variety, text };
    return this.queries.execute(new AskFacts({ relation, where, retrieve }, request));
  }

  @Get('answers')
  @Answers('What the texts answer to a question in QUEL. Every page is of the first page’s revision', FactAnswers)
  askFacts(@Query({ schema: QuelQuery }) { query, ...request }: z.infer<typeof QuelQuery>) {
    return this.queries.execute(new AskFacts(query, request));
  }
}
