import type { Feature } from '#lexicon';

export const usesFeature: Feature = { handlers: [] };
