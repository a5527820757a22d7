import type { Feature } from '#lexicon';

export const factsFeature: Feature = { handlers: [] };
export * from './answers.js';
