import { Module } from '@nestjs/common';
import type { Projection } from '#ledger';
import { RegistryModule } from '#registry';
import { RunReportHandler } from './reports/run-report.js';
import { sqlProjection } from './sql/projection.js';
import { KeyReportingRoleHandler } from './sql/reporting-role.js';

export const reportingProjections: Projection[] = [sqlProjection];

@Module({ imports: [RegistryModule], providers: [KeyReportingRoleHandler, RunReportHandler] })
export class ReportingModule {}
