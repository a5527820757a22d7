import { Module } from '@nestjs/common';
import type { Projection } from '#ledger';
import { RegistryModule } from '#registry';
import { ExportApproverHandler } from './exports/export-approver.js';
import { ListCommitsHandler } from './history/list-commits.js';
import { RebuildReadModelsHandler } from './history/rebuild-read-models.js';
import { ImportFileHandler } from './imports/import-file.js';
import { lexiconProjection } from './meanings/projection.js';
import { GetStatisticsHandler } from './statistics/get-statistics.js';
import { TranslateHandler } from './translation/translate.js';

export const lexiconProjections: Projection[] = [lexiconProjection];

@Module({
  imports: [RegistryModule],
  providers: [
    ExportApproverHandler,
    GetStatisticsHandler,
    ImportFileHandler,
    ListCommitsHandler,
    RebuildReadModelsHandler,
    TranslateHandler,
  ],
})
export class LexiconModule {}
