import { z } from 'zod';
import { LicenseCode } from '#registry';
import {
  ACTIVITY_GROUPS,
  activityReport,
  CHECKS,
  COVERAGE_ORDERS,
  coverageReport,
  licensesReport,
  pairsReport,
  PERIODS,
  qualityReport,
  rightsReport,
} from '#reporting';
import { moment, Name, Names, ReadQuery } from '../../http/parameters.js';
import { reportController } from './report-controller.js';

const order = z.enum(COVERAGE_ORDERS).default('variety').describe('By UID, or the largest first.');

export const reportControllers = [
  reportController(
    coverageReport,
    'How much each variety holds',
    ReadQuery.extend({ variety: Names.optional(), order }),
  ),
  reportController(
    pairsReport,
    'How much one variety shares with each other',
    ReadQuery.extend({ from: Name, to: Names.optional(), order }),
  ),
  reportController(
    activityReport,
    'Changes by user and approver over time',
    ReadQuery.extend({
      period: z.enum(PERIODS).default('month'),
      by: z.enum(ACTIVITY_GROUPS).default('both').describe('`period` gives one row for each period.'),
      user: Name.optional(),
      approver: Name.optional(),
      since: moment('start').optional(),
      until: moment('end').optional(),
    }),
  ),
  reportController(licensesReport, 'How much is under each kind of licence', ReadQuery),
  reportController(
    rightsReport,
    'The licence and rights of each approver',
    ReadQuery.extend({ license: LicenseCode.optional() }),
  ),
  reportController(
    qualityReport,
    'What an editor should look at',
    ReadQuery.extend({ check: z.enum(CHECKS).optional(), approver: Name.optional(), variety: Name.optional() }),
  ),
];
