import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Refusal } from '#core';
import { Ledger, projectionState } from '#ledger';
import { Access } from '../../http/access.js';
import { Answers } from '../../http/openapi.js';

const Alive = z.object({ status: z.literal('ok') });
const Healthy = Alive.extend({ revision: z.int() });

@ApiTags('Maintenance')
@Access('anyone')
@Controller()
export class HealthController {
  constructor(private readonly ledger: Ledger) {}

  @Get('health')
  @Answers('The read models answer and are not stuck', Healthy)
  async getHealth() {
    const { revision } = await this.ledger.view();
    const { stopped } = this.ledger.runner;
    if (stopped && stopped.revision > revision) throw stopped;
    return { status: 'ok', revision };
  }

  @Get('health/live')
  @Answers('The process answers. Nothing else is asked, since a restart would mend nothing else', Alive)
  getLiveness() {
    return { status: 'ok' };
  }

  @Get('health/ready')
  @Answers('PostgreSQL and the event log answer, and the projections are not stopped', Healthy)
  async getReadiness() {
    const { revision, problem } = await projectionState(this.ledger);
    if (problem) throw new Refusal('unavailable', problem.code, problem.detail);
    return { status: 'ok', revision };
  }
}
