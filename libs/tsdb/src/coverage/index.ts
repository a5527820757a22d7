import type { Feature } from '#lexicon';

export const coverageFeature: Feature = { handlers: [] };
