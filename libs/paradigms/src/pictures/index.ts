import type { Feature } from '../feature.js';

export const picturesFeature: Feature = { handlers: [] };
