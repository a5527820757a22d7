import { FeedController } from './feed.js';
import { HealthController } from './health.js';
import { MonitoringController } from './monitoring.js';
import { ReportingRolesController } from './reporting-roles.js';
import { reportControllers } from './reports.js';
import { StatisticsController } from './statistics.js';

export const reportingControllers = [
  StatisticsController,
  ...reportControllers,
  FeedController,
  ReportingRolesController,
  MonitoringController,
  HealthController,
];
