import type { Feature } from '#lexicon';
import { MeasureCoverageHandler } from './measure-coverage.js';

export { Coverage, MeasureCoverage } from './measure-coverage.js';
export type { UnknownWord } from './tally.js';

export const coverageFeature: Feature = { handlers: [MeasureCoverageHandler] };
