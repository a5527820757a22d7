import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { MAX_QUERY_LENGTH, SelectedRows, SelectRows } from '#tsdb';
import { Answers, API } from '../../http/openapi.js';
import { ListQuery, Name } from '../../http/parameters.js';
import { BusController } from '../bus-controller.js';

const RowsQuery = ListQuery.extend({
  query: z
    .string()
    .max(MAX_QUERY_LENGTH, `must be at most ${MAX_QUERY_LENGTH} characters`)
    .refine((text) => !text.includes('\0'), 'must not hold a NUL character')
    .describe('In TSQL, such as `select i-id i-input where i-length < 4`.'),
});

@ApiTags('TSDB')
@Controller(API)
export class TsqlController extends BusController {
  @Get('profiles/:name/rows')
  @Answers('The rows that a TSQL query selects. Every page is of the first page’s revision', SelectedRows)
  selectRows(
    @Param('name', { schema: Name }) name: string,
    @Query({ schema: RowsQuery }) request: z.infer<typeof RowsQuery>,
  ) {
    return this.queries.execute(new SelectRows(name, request));
  }
}
