import type { EntitySchema } from 'typeorm';
import type { Projection } from '#ledger';
import { eventsOf } from '#lexicon';
import { lexemes } from '../lexemes/kinds.js';
import { models, modelTypes } from '../models/kinds.js';
import { regenerate } from './regenerate.js';
import { Forms } from './table.js';
import { FORM_VIEWS } from './views.js';

const MANY_FORMS = 5000;

export const formsProjection: Projection = {
  name: 'forms',
  version: 2,
  events: eventsOf([modelTypes, models, lexemes]),
  entities: [Forms] as EntitySchema[],
  queryIndexes: [
    'create index forms_by_text on forms (text, variety)',
    'create index forms_by_bare_text on forms (bare)',
    'create index forms_by_ending on forms (reverse(bare), variety)',
  ],
  views: FORM_VIEWS,
  async finish(transaction, { revision }) {
    // The ledger renews the statistics after many events, but one event can make any number of forms.
    if ((await regenerate(transaction, revision)) > MANY_FORMS) {
      await transaction.run('set local default_statistics_target = 25; analyze (skip_locked) forms');
    }
  },
};
