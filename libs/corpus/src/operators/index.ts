import type { Feature } from '#lexicon';

export const operatorsFeature: Feature = { handlers: [] };
