import type { Projection } from '#ledger';
import { LEXICON_VIEWS } from './lexicon-views.js';
import { PANLEX_VIEWS } from './panlex-views.js';
import { grantNewSchemas } from './reporting-role.js';

/** It has no tables of its own: only views of the others', and the indexes that joins on the views' IDs need. */
export const sqlProjection: Projection = {
  name: 'sql',
  version: 1,
  events: {},
  entities: [],
  lateIndexes: [
    'create index varieties_by_id on varieties (id)',
    `create index denotations_by_id on assertions (id) where kind = 'denotation'`,
  ],
  views: [...PANLEX_VIEWS, ...LEXICON_VIEWS],
  publish: grantNewSchemas,
};
