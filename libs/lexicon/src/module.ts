import { Module } from '@nestjs/common';
import type { Projection } from '#ledger';
import { RegistryModule } from '#registry';
import { ChangeApproverHandler } from './approvers/change-approver.js';
import { RestoreApproverHandler } from './approvers/restore-approver.js';
import { Editing } from './changes/editing.js';
import { ListDocumentsHandler } from './documents/queries.js';
import { EditMeaningsHandler } from './edits/edit-meanings.js';
import { ExportMeaningsHandler } from './exports/export-meanings.js';
import { BlameHandler } from './history/blame.js';
import { CompareHandler } from './history/compare.js';
import { GetRevisionHandler, ListCommitsHandler } from './history/list-commits.js';
import { RebuildReadModelsHandler } from './history/rebuild-read-models.js';
import { RevertHandler } from './history/revert.js';
import { ImportFileHandler } from './imports/import-file.js';
import { InspectFileHandler } from './imports/inspect-file.js';
import { lexiconProjection } from './meanings/projection.js';
import { GetMeaningHandler, ListMeaningsHandler } from './meanings/queries.js';
import { AcceptProposalHandler, AnswerProposalHandler } from './review/handlers.js';
import { reviewProjection } from './review/projection.js';
import { GetProposalHandler, ListProposalsHandler } from './review/queries.js';
import { GetProposedChangesHandler } from './review/proposed-changes.js';
import { GetStatisticsHandler } from './statistics/get-statistics.js';
import { searchHandlers } from './search/index.js';
import { translationHandlers } from './translation/index.js';
import { ChangeVarietyHandler } from './varieties/change-variety.js';

export const lexiconProjections: Projection[] = [lexiconProjection, reviewProjection];

@Module({
  imports: [RegistryModule],
  providers: [
    Editing,
    AcceptProposalHandler,
    AnswerProposalHandler,
    BlameHandler,
    ChangeApproverHandler,
    ChangeVarietyHandler,
    CompareHandler,
    EditMeaningsHandler,
    ExportMeaningsHandler,
    GetMeaningHandler,
    GetProposalHandler,
    GetProposedChangesHandler,
    GetRevisionHandler,
    GetStatisticsHandler,
    ImportFileHandler,
    InspectFileHandler,
    ListCommitsHandler,
    ListDocumentsHandler,
    ListMeaningsHandler,
    ListProposalsHandler,
    RebuildReadModelsHandler,
    RestoreApproverHandler,
    RevertHandler,
    ...searchHandlers,
    ...translationHandlers,
  ],
  exports: [Editing],
})
export class LexiconModule {}
