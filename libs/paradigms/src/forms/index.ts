import type { Feature } from '../feature.js';

export const formsFeature: Feature = { handlers: [] };
