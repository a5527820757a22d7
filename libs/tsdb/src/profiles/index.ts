import type { Feature } from '#lexicon';

export { openProfile, StoredProfile } from './stored.js';

export const profilesFeature: Feature = { handlers: [] };
