import type { Feature } from '#lexicon';

export const tsqlFeature: Feature = { handlers: [] };
