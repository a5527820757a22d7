import type { Feature } from '../feature.js';

export const learningFeature: Feature = { handlers: [] };
