import type { Feature } from '#lexicon';

export const textsFeature: Feature = { handlers: [] };
