import type { Feature } from '#lexicon';

export const taggingFeature: Feature = { handlers: [] };
