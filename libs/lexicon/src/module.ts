import { Module } from '@nestjs/common';
import type { Projection } from '#ledger';
import { RegistryModule } from '#registry';
import { Editing } from './changes/editing.js';
import { EditMeaningsHandler } from './edits/edit-meanings.js';
import { ExportApproverHandler } from './exports/export-approver.js';
import { ListCommitsHandler } from './history/list-commits.js';
import { RebuildReadModelsHandler } from './history/rebuild-read-models.js';
import { ImportFileHandler } from './imports/import-file.js';
import { lexiconProjection } from './meanings/projection.js';
import { GetMeaningHandler, ListMeaningsHandler } from './meanings/queries.js';
import { GetStatisticsHandler } from './statistics/get-statistics.js';
import { TranslateHandler } from './translation/translate.js';
import { ChangeVarietyHandler } from './varieties/change-variety.js';

export const lexiconProjections: Projection[] = [lexiconProjection];

@Module({
  imports: [RegistryModule],
  providers: [
    Editing,
    ChangeVarietyHandler,
    EditMeaningsHandler,
    GetMeaningHandler,
    ListMeaningsHandler,
    ExportApproverHandler,
    GetStatisticsHandler,
    ImportFileHandler,
    ListCommitsHandler,
    RebuildReadModelsHandler,
    TranslateHandler,
  ],
})
export class LexiconModule {}
