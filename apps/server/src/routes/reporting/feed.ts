import { Controller, Get, Query, Req, Res } from '@nestjs/common';
import { ApiHeader, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Ledger } from '#ledger';
import { changesAfter, FEED_DETAILS, idOf, positionAt } from '#reporting';
import type { Identified } from '../../http/access.js';
import { Answers, API } from '../../http/openapi.js';
import { EventStreams } from './event-streams.js';

const FeedQuery = z.strictObject({
  after: z.string().optional().describe('A revision or an event’s ID. 0 gives all history; the default is now.'),
  detail: z.enum(FEED_DETAILS).default('events').describe('Every event and commit, or the commits alone.'),
});

@ApiTags('Reports')
@Controller(API)
export class FeedController {
  constructor(
    private readonly ledger: Ledger,
    private readonly streams: EventStreams,
  ) {}

  @Get('changes')
  @Answers('Every change, as server-sent events named `assertion`, `record` and `commit`', z.string())
  @ApiProduces('text/event-stream')
  @ApiHeader({ name: 'Last-Event-ID', required: false, description: 'Go on after this event. It overrides `after`.' })
  async followChanges(
    @Query({ schema: FeedQuery }) { after, detail }: z.infer<typeof FeedQuery>,
    @Req() request: Identified,
    @Res() reply: FastifyReply,
  ) {
    const start = await positionAt(this.ledger, request.headers['last-event-id']?.toString() || after);
    await this.streams.serve(reply, idOf(start), (signal) => changesAfter(this.ledger, start, detail, signal));
  }
}
