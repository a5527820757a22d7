import { Controller, Get, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Ledger, projectionState, ProjectionState } from '#ledger';
import { Answers, API } from '../../http/openapi.js';
import { Metrics } from './metrics.js';

@ApiTags('Maintenance')
@Controller()
export class MonitoringController {
  constructor(
    private readonly ledger: Ledger,
    private readonly metrics: Metrics,
  ) {}

  @Get(`${API}/projections`)
  @Answers('How far the read models are behind the log', ProjectionState)
  getProjections() {
    return projectionState(this.ledger);
  }

  @Get('metrics')
  @Answers('Metrics for Prometheus', z.string())
  @ApiProduces('text/plain')
  async getMetrics(@Res({ passthrough: true }) reply: FastifyReply) {
    const { mediaType, text } = await this.metrics.scrape();
    void reply.type(mediaType);
    return text;
  }
}
