import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Label } from '#registry';
import { ExportLexiconProfile } from '#tsdb';
import { sendFile } from '../../http/downloads.js';
import { Answers, API } from '../../http/openapi.js';
import { ReadQuery } from '../../http/parameters.js';
import { BusController } from '../bus-controller.js';

@ApiTags('TSDB')
@Controller(API)
export class LexiconProfileController extends BusController {
  @Get('approvers/:label/profile')
  @Answers('An approver’s meanings as a zipped TSDB database, with primary and foreign keys')
  @ApiProduces('application/zip')
  async exportLexiconProfile(
    @Param('label', { schema: Label }) label: string,
    @Query({ schema: ReadQuery }) query: ReadQuery,
    @Res() reply: FastifyReply,
  ) {
    const { name, revision, content } = await this.queries.execute(new ExportLexiconProfile(label, query));
    void reply.header('lexledger-revision', revision);
    await sendFile(reply, name, 'application/zip', content);
  }
}
