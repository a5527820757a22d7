import { All, Controller, Options, Req, Res, UseFilters, UseGuards } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { AskPanlex, PanlexError } from '#panlex-api';
import { Access } from '../../http/access.js';
import { ReadQuery } from '../../http/parameters.js';
import { refuseIssues } from '../../http/problem-details.js';
import { ReadsOwnBody } from '../../http/uploads.js';
import { BusController } from '../bus-controller.js';
import { OPEN_TO_ALL, PanlexErrorFilter, send } from './answers.js';
import { parametersInBody } from './body.js';
import { RateLimit } from './rate-limit.js';

const METHODS = ['GET', 'HEAD', 'POST'];
const AsOf = ReadQuery.pick({ asOf: true }).strip();

/** Takes every path under `/v2`. The library tells them apart, since a fallback names routes in its body. */
@ApiExcludeController()
@Controller('v2')
@Access('reader')
@UseFilters(PanlexErrorFilter)
export class PanlexController extends BusController {
  @All(['', '*'])
  @ReadsOwnBody()
  @UseGuards(RateLimit)
  async ask(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    if (!METHODS.includes(request.method)) {
      void reply.header('allow', METHODS.join(', '));
      throw new PanlexError('MethodNotAllowed', 'This API is read-only. Use GET or POST.');
    }
    const inBody = request.method === 'POST' ? await parametersInBody(request) : {};
    const query = { ...(request.query as object), ...inBody };
    const when = AsOf.safeParse(query);
    if (!when.success) throw refuseIssues(when.error.issues);
    const url = request.url.replace(/\?.*/s, '');
    send(reply, await this.queries.execute(new AskPanlex({ url, query }, when.data)));
  }

  /** A browser asks this without its token. */
  @Options([':route', ':route/*'])
  @Access('anyone')
  @ReadsOwnBody()
  preflight(@Res() reply: FastifyReply): void {
    const allowed = {
      'access-control-allow-methods': METHODS.join(', '),
      'access-control-allow-headers': 'authorization, *',
      'access-control-max-age': 86_400,
    };
    void reply
      .status(204)
      .headers({ ...OPEN_TO_ALL, ...allowed })
      .send();
  }
}
