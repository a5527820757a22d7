import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { z } from 'zod';
import { Evaluated, EvaluateExpression, MAX_LEXICAL_EXPRESSION_LENGTH } from '#corpus';
import { line } from '#registry';
import { Answers, API } from '../../http/openapi.js';
import { Flag, Name, ReadQuery } from '../../http/parameters.js';
import { BusController } from '../bus-controller.js';

const EvaluationQuery = ReadQuery.extend({
  expression: line(MAX_LEXICAL_EXPRESSION_LENGTH).describe('Such as `lexform(past, root(going))`.'),
  variety: Name.default('eng-000'),
  alternatives: Flag.optional().describe('Also give the value for each reading of its words.'),
});

@ApiTags('Texts')
@Controller(API)
export class OperatorsController extends BusController {
  @Get('lexical-values')
  @Answers('The value of an expression of lexical operators', Evaluated)
  evaluateExpression(@Query({ schema: EvaluationQuery }) query: z.infer<typeof EvaluationQuery>) {
    return this.queries.execute(new EvaluateExpression(query));
  }
}
