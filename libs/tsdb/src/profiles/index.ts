import type { Feature } from '#lexicon';
import { ExportProfileHandler } from './export-profile.js';
import { ImportProfileHandler } from './import-profile.js';
import { profileRows, profiles } from './kinds.js';
import { profilesProjection } from './projection.js';
import { GetProfileHandler, ListProfilesHandler } from './queries.js';
import { RetractProfileHandler } from './retract-profile.js';

export { ExportProfile } from './export-profile.js';
export { approverOfImport, ImportProfile } from './import-profile.js';
export { GetProfile, ListProfiles, ProfileSummary, ProfileTable, type ProfileDetails } from './queries.js';
export { RetractProfile } from './retract-profile.js';
export { findProfile, openProfile, StoredProfile } from './stored.js';

export const profilesFeature: Feature = {
  handlers: [ImportProfileHandler, RetractProfileHandler, ExportProfileHandler, ListProfilesHandler, GetProfileHandler],
  documents: [profiles, profileRows],
  projections: [profilesProjection],
};
