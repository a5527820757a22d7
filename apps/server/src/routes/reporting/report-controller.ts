import { Readable } from 'node:stream';
import { Controller, Get, Query, Res, type Type } from '@nestjs/common';
import { ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { MAX_PAGE_SIZE, pageSchema, type Paging, type When } from '#ledger';
import { csvOf, RunReport, type Report } from '#reporting';
import { sendFile } from '../../http/downloads.js';
import { Answers, API } from '../../http/openapi.js';
import { PageQuery } from '../../http/parameters.js';
import { Settings } from '../../settings.js';
import { BusController } from '../bus-controller.js';

/** The two routes of a report: a page of JSON, and all of it as CSV. */
export function reportController<Filter>(
  report: Report<Filter>,
  summary: string,
  query: z.ZodObject & z.ZodType<NoInfer<Filter> & When>,
): Type {
  const { name, row } = report;
  const title = name.replace(/^./, (initial) => initial.toUpperCase());
  const answer = pageSchema(row).extend({ revision: z.int().describe('Pass it as `asOf` for the later pages.') });

  @ApiTags('Reports')
  @Controller(`${API}/reports`)
  class ReportController extends BusController {
    constructor(private readonly settings: Settings) {
      super();
    }

    @Get(name)
    @ApiOperation({ operationId: `report${title}`, summary })
    @Answers(summary, answer)
    page(@Query({ schema: query.extend(PageQuery.shape) }) request: Filter & When & Paging) {
      return this.queries.execute(new RunReport(report, request, this.settings.reportSeconds));
    }

    @Get(`${name}.csv`)
    @ApiOperation({ operationId: `download${title}Report`, summary: `${summary}, whole, as CSV` })
    @Answers(`${summary}, whole, as CSV`, z.string())
    @ApiProduces('text/csv')
    async download(@Query({ schema: query }) request: Filter & When, @Res() reply: FastifyReply) {
      // The first page comes before the headers, so that a refusal can still be one.
      const first = await this.page({ ...request, limit: MAX_PAGE_SIZE });
      const pageAfter = (after: string) => this.page({ ...request, asOf: first.revision, limit: MAX_PAGE_SIZE, after });
      const content = Readable.from(csvOf(Object.keys(row.shape), first, pageAfter), { objectMode: false });
      void reply.header('lexledger-revision', first.revision);
      await sendFile(reply, `${name}-${first.revision}.csv`, 'text/csv; charset=utf-8', content);
    }
  }
  return ReportController;
}
