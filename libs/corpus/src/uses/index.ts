import type { Feature } from '#lexicon';

export * from './answers.js';

export const usesFeature: Feature = { handlers: [] };
