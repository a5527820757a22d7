import { Body, Controller, Header, Post } from '@nestjs/common';
import { ApiBearerAuth, ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { KeyReportingRole, ReportingRole, RoleName } from '#reporting';
import { Caller, Calling } from '../../http/caller.js';
import { Answers, API } from '../../http/openapi.js';
import { Settings } from '../../settings.js';
import { BusController } from '../bus-controller.js';

const RoleBody = z.strictObject({ name: RoleName.default('lexledger_reporting') });

@ApiTags('Reports')
@ApiBearerAuth()
@Controller(API)
export class ReportingRolesController extends BusController {
  constructor(private readonly settings: Settings) {
    super();
  }

  @Post('reporting-roles')
  @Answers('Make a PostgreSQL role that reads the SQL views and nothing else, or give it a new password', ReportingRole)
  @Header('cache-control', 'no-store')
  keyReportingRole(@Calling() caller: Caller, @Body({ schema: RoleBody }) { name }: z.infer<typeof RoleBody>) {
    return this.commands.execute(new KeyReportingRole(caller.user, name, this.settings.databaseUrl));
  }
}
