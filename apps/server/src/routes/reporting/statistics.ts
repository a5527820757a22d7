import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { GetStatistics, Statistics } from '#lexicon';
import { Answers, API } from '../../http/openapi.js';
import { ReadQuery } from '../../http/parameters.js';
import { BusController } from '../bus-controller.js';

@ApiTags('Lookups')
@Controller(API)
export class StatisticsController extends BusController {
  @Get('stats')
  @Answers('How much the store holds', Statistics)
  getStatistics(@Query({ schema: ReadQuery }) query: ReadQuery) {
    return this.queries.execute(new GetStatistics(query));
  }
}
