import type { Feature } from '#lexicon';

export const profilesFeature: Feature = { handlers: [] };
