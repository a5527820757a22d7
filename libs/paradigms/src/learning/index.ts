import type { Feature } from '../feature.js';
import { LearnFileHandler } from './learn-file.js';

export { LearnFile, type LearnResult } from './learn-file.js';
export { TABLE_LIMITS } from './rows.js';

export const learningFeature: Feature = { handlers: [LearnFileHandler] };
