import { AccountsController } from './accounts.js';
import { ApproversController } from './approvers.js';
import { CodeListsController } from './code-lists.js';
import { EditorsController } from './editors.js';
import { FilesController } from './files.js';
import { HistoryController } from './history.js';
import { JobsController } from './jobs.js';
import { MaintenanceController } from './maintenance.js';
import { MeaningsController } from './meanings.js';
import { ScriptsController } from './odl/scripts.js';
import { FeatureSearchController } from './odl/search.js';
import { panlexControllers } from './panlex/index.js';
import { paradigmControllers } from './paradigms/index.js';
import { ProposalsController } from './proposals.js';
import { reportingControllers } from './reporting/index.js';
import { SearchController } from './search.js';
import { TranslationsController } from './translations.js';
import { tsdbControllers } from './tsdb/index.js';
import { corpusControllers } from './corpus/index.js';
import { UndoController } from './undo.js';
import { UsersController } from './users.js';
import { VarietiesController } from './varieties.js';

export const CONTROLLERS = [
  SearchController,
  TranslationsController,
  MeaningsController,
  FilesController,
  ...paradigmControllers,
  ScriptsController,
  FeatureSearchController,
  ...tsdbControllers,
  ...corpusControllers,
  HistoryController,
  UndoController,
  ProposalsController,
  ApproversController,
  VarietiesController,
  EditorsController,
  UsersController,
  AccountsController,
  CodeListsController,
  JobsController,
  MaintenanceController,
  ...reportingControllers,
  ...panlexControllers,
];
