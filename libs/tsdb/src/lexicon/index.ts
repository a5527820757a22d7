import type { Feature } from '#lexicon';

export const lexiconFeature: Feature = { handlers: [] };
