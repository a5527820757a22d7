import { isLive, type Projection } from '#ledger';
import { eventsOf } from '#lexicon';
import { profileRows, profiles } from './kinds.js';
import { deriveRevision } from './typed-rows.js';
import { CATALOGUE, ProfileViews, publishProfiles, shapeViews } from './views.js';

export const profilesProjection: Projection = {
  name: 'profiles',
  version: 1,
  events: eventsOf([profiles, profileRows]),
  entities: [ProfileViews] as Projection['entities'],
  views: [CATALOGUE],
  moreViews: shapeViews,
  publish: (transaction) => publishProfiles(transaction),
  async finish(transaction, { revision }) {
    const changed = await deriveRevision(transaction, revision);
    if (await isLive(transaction)) await publishProfiles(transaction, changed);
  },
};
