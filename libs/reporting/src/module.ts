import { Module } from '@nestjs/common';
import type { Projection } from '#ledger';
import { RegistryModule } from '#registry';

export const reportingProjections: Projection[] = [];

@Module({ imports: [RegistryModule], providers: [] })
export class ReportingModule {}
