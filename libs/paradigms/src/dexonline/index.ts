import type { Feature } from '../feature.js';

export const dexonlineFeature: Feature = { handlers: [] };
