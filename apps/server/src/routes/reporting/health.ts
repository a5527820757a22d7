import { Controller, Get, Redirect } from '@nestjs/common';
import { ApiExcludeEndpoint, ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Ledger } from '#ledger';
import { Access } from '../../http/access.js';
import { Answers, API } from '../../http/openapi.js';

@ApiTags('Maintenance')
@Access('anyone')
@Controller()
export class HealthController {
  constructor(private readonly ledger: Ledger) {}

  @Get('health')
  @Answers('The read models answer and are not stuck', z.object({ status: z.literal('ok'), revision: z.int() }))
  async getHealth() {
    const { revision } = await this.ledger.view();
    const { stopped } = this.ledger.runner;
    if (stopped && stopped.revision > revision) throw stopped;
    return { status: 'ok', revision };
  }

  @Get()
  @Redirect(`/${API}/docs`, 302)
  @ApiExcludeEndpoint()
  home(): void {}
}
