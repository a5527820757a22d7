import type { Feature } from '#lexicon';

export const knowledgeFeature: Feature = { handlers: [] };
