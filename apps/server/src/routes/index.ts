import { AccountsController } from './accounts.js';
import { ApproversController } from './approvers.js';
import { CodeListsController } from './code-lists.js';
import { EditorsController } from './editors.js';
import { FilesController } from './files.js';
import { HealthController } from './health.js';
import { HistoryController } from './history.js';
import { JobsController } from './jobs.js';
import { LookupsController } from './lookups.js';
import { MaintenanceController } from './maintenance.js';
import { MeaningsController } from './meanings.js';
import { ProposalsController } from './proposals.js';
import { UndoController } from './undo.js';
import { UsersController } from './users.js';
import { VarietiesController } from './varieties.js';

export const CONTROLLERS = [
  LookupsController,
  MeaningsController,
  FilesController,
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
  HealthController,
];
