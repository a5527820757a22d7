import { FilesController } from './files.js';
import { HealthController } from './health.js';
import { HistoryController } from './history.js';
import { JobsController } from './jobs.js';
import { LookupsController } from './lookups.js';
import { MaintenanceController } from './maintenance.js';

export const CONTROLLERS = [
  LookupsController,
  FilesController,
  HistoryController,
  JobsController,
  MaintenanceController,
  HealthController,
];
