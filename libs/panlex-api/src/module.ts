import { Module } from '@nestjs/common';
import type { Projection } from '#ledger';
import { RegistryModule } from '#registry';

export const panlexApiProjections: Projection[] = [];

@Module({ imports: [RegistryModule], providers: [] })
export class PanlexApiModule {}
