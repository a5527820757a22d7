import { HealthController } from './health.js';
import { StatisticsController } from './statistics.js';

export const reportingControllers = [StatisticsController, HealthController];
