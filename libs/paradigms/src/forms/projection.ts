import type { EntitySchema } from 'typeorm';
import type { Projection } from '#ledger';
import { eventsOf } from '#lexicon';
import { lexemes } from '../lexemes/kinds.js';
import { models, modelTypes } from '../models/kinds.js';
import { regenerate } from './regenerate.js';
import { Forms } from './table.js';
import { FORM_VIEWS } from './views.js';

export const formsProjection: Projection = {
  name: 'forms',
  version: 1,
  events: eventsOf([modelTypes, models, lexemes]),
  entities: [Forms] as EntitySchema[],
  queryIndexes: [
    'create index forms_by_text on forms (text, variety)',
    'create index forms_by_bare_text on forms (bare)',
    'create index forms_by_ending on forms (variety, reverse(bare))',
  ],
  views: FORM_VIEWS,
  finish: (transaction, { revision }) => regenerate(transaction, revision),
};
