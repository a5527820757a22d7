import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Label } from '#registry';
import { Coverage, MeasureCoverage } from '#tsdb';
import { Answers, API } from '../../http/openapi.js';
import { Flag, ListQuery, Name, Point } from '../../http/parameters.js';
import { BusController } from '../bus-controller.js';

const CoverageQuery = ListQuery.extend({
  variety: Name,
  approver: Label.optional().describe('Only this approver’s expressions and forms are known.'),
  grammatical: Flag.optional().describe('Only the items whose `i-wf` is 1.'),
  lexiconAsOf: Point.optional().describe('Take the lexicon as of this revision or date, instead of the profile’s.'),
});

@ApiTags('TSDB')
@Controller(API)
export class CoverageController extends BusController {
  @Get('profiles/:name/coverage')
  @Answers('How much of a profile the lexicon covers, and the unknown words by frequency', Coverage)
  measureCoverage(
    @Param('name', { schema: Name }) name: string,
    @Query({ schema: CoverageQuery }) query: z.infer<typeof CoverageQuery>,
  ) {
    return this.queries.execute(new MeasureCoverage(name, query));
  }
}
