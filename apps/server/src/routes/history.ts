import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { z } from 'zod';
import { pageSchema } from '#ledger';
import { ListCommits, Revision } from '#lexicon';
import { Answers, API } from '../http/openapi.js';
import { ListQuery, moment, Name } from '../http/parameters.js';
import { BusController } from './bus-controller.js';

const LogQuery = ListQuery.extend({
  approver: Name.optional(),
  user: Name.optional().describe('As author or as reviewer.'),
  variety: Name.optional(),
  since: moment('start').optional(),
  until: moment('end').optional(),
});

@ApiTags('History')
@Controller(API)
export class HistoryController extends BusController {
  @Get('revisions')
  @Answers('The log, newest first', pageSchema(Revision))
  listRevisions(@Query({ schema: LogQuery }) query: z.infer<typeof LogQuery>) {
    return this.queries.execute(new ListCommits(query));
  }
}
